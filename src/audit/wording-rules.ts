import { curled, sentenceStyle, titleStyle } from './capitals.js';
import { isEnglish, wordsOf } from './page.js';
import type { Rule } from './rule.js';

const titled = 'aqua-menu,aqua-menu-item,aqua-button,aqua-tab,aqua-group-box,aqua-toolbar-item';
const sentences = 'aqua-checkbox,aqua-radio,aqua-alert,aqua-help-tag';
const worded = `${titled},${sentences},aqua-option,aqua-text,aqua-bevel-button,aqua-disclosure,aqua-window[label],aqua-dialog[label]`;

const respelling = (selector: string, right: (text: string) => string, fault: string, english = true): Rule =>
  function* (page) {
    for (const element of page.all(selector)) {
      const words = wordsOf(element);
      if (right(words) === words || (english && !isEnglish(element))) continue;
      yield { element, message: `“${words}” ${fault}.`, mend: `Write “${right(words)}”.` };
    }
  };

export const wordingRules = {
  'title-capitals': respelling(titled, titleStyle, 'is not in title style'),
  'sentence-capitals': respelling(sentences, sentenceStyle, 'is not in sentence style'),
  'curly-quotes': respelling(worded, curled, 'has straight quotation marks'),
  'true-ellipsis': respelling(worded, (text) => text.replace(/\.{3}/g, '…'), 'has periods for an ellipsis', false),
  'untitled-window': respelling(
    'aqua-window[label]',
    (text) =>
      text.replace(/^untitled\W*(\d*)$/i, (_, count: string) => (+count > 1 ? `untitled ${count}` : 'untitled')),
    'is not how a new window is named',
  ),
} satisfies Record<string, Rule>;

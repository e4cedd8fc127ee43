import { curled, sentenceStyle, titleStyle } from './capitals.js';
import { isEnglish } from './page.js';
import type { Rule } from './rule.js';
import { nameOf, textsOf, wordsOf } from './words.js';

const titled = 'aqua-menu,aqua-menu-item,aqua-button,aqua-tab,aqua-group-box,aqua-toolbar-item';
const sentences = 'aqua-checkbox,aqua-radio,aqua-alert,aqua-help-tag';

const isFileName = (element: Element, text: string): boolean =>
  element.localName === 'aqua-window' && /\S\.\w+$/.test(text);

const outsideCode =
  (change: (text: string) => string) =>
  (text: string): string =>
    text.replace(/`[^`]*`|[^`]+/g, (piece) => (piece.startsWith('`') ? piece : change(piece)));

const namesOf =
  (selector: string) =>
  (element: Element): string[] =>
    element.matches(selector) ? [wordsOf(element)] : [];

const anyText = (element: Element): string[] =>
  element.localName.startsWith('aqua-') ? textsOf(element).filter((text) => !isFileName(element, text)) : [];

const respelling = (read: typeof anyText, right: (text: string) => string, fault: string, english = true): Rule =>
  function* (page) {
    for (const element of page.all('*')) {
      for (const words of read(element)) {
        if (right(words) === words || (english && !isEnglish(element))) continue;
        yield { element, message: `“${words}” ${fault}.`, mend: `Write “${right(words)}”.` };
      }
    }
  };

const misnumbered = respelling(
  namesOf('aqua-window'),
  (text) => text.replace(/^untitled\W*(\d*)$/i, (_, count: string) => (+count > 1 ? `untitled ${count}` : 'untitled')),
  'is not how a new window is named',
);

export const wordingRules = {
  'title-capitals': respelling(namesOf(titled), titleStyle, 'is not in title style'),
  'sentence-capitals': respelling(namesOf(sentences), sentenceStyle, 'is not in sentence style'),
  'curly-quotes': respelling(anyText, outsideCode(curled), 'has straight quotation marks'),
  'true-ellipsis': respelling(
    anyText,
    outsideCode((text) => text.replace(/\.( ?\.){2}/g, '…')),
    'has periods for an ellipsis',
    false,
  ),

  *'untitled-window'(page) {
    yield* misnumbered(page);
    for (const element of page.all('aqua-window:not([kind=utility],[kind=dialog],[closed])')) {
      if (wordsOf(element)) continue;
      yield {
        element,
        message: `${nameOf(element)} has a blank title.`,
        mend: 'Give it a `label`, such as “untitled”.',
      };
    }
  },
} satisfies Record<string, Rule>;

import { readToken } from '../themes/read-token.js';
import { above, wordsOf } from './page.js';
import type { Rule } from './rule.js';

export const controls =
  'aqua-button,aqua-checkbox,aqua-radio-group,aqua-text-field,aqua-popup-button,aqua-popdown-button,aqua-combo-box,aqua-slider,aqua-clock';

export const isSmall = (control: Element): boolean =>
  (control.getAttribute('size') ?? readToken(control, '--aqua-size')) === 'small';

/** Toolbars, drawers and headers have sizes and margins of their own. */
export const isInContent = (control: Element): boolean =>
  !above(control, 'aqua-toolbar,aqua-drawer,aqua-window-header,aqua-window,aqua-dialog,aqua-sheet')?.matches(
    'aqua-toolbar,aqua-drawer,aqua-window-header',
  );

const counting = (selector: string, item: string, [least, most]: [number, number], few: string, many: string): Rule =>
  function* (page) {
    for (const element of page.all(selector)) {
      const { length } = element.querySelectorAll(item);
      if (length >= least && length <= most) continue;
      yield {
        element,
        message: `“${wordsOf(element)}” has ${length} of the ${least} to ${most} choices that suit it.`,
        mend: length < least ? few : many,
      };
    }
  };

export const controlRules = {
  'radio-count': counting('aqua-radio-group', 'aqua-radio', [2, 7], 'Use a checkbox.', 'Use a pop-up menu.'),
  'popup-count': counting('aqua-popup-button', 'aqua-option', [5, 12], 'Use radio buttons.', 'Use a scrolling list.'),

  *'mixed-sizes'(page) {
    for (const [element, found] of page.byContainer(controls)) {
      if (new Set(found.filter(isInContent).map(isSmall)).size < 2) continue;
      yield {
        element,
        message: `“${wordsOf(element)}” has both standard and small controls.`,
        mend: 'Use one size, by setting data-aqua-size on the window.',
      };
    }
  },

  *'help-tag-length'(page) {
    for (const element of page.all('aqua-help-tag')) {
      const { length } = [...wordsOf(element)];
      if (length <= 75) continue;
      yield {
        element,
        message: `This help tag has ${length} characters.`,
        mend: 'Keep it to 75, and put the rest in slot="expanded".',
      };
    }
  },
} satisfies Record<string, Rule>;

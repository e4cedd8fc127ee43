import { readToken } from '../themes/read-token.js';
import { above } from './page.js';
import type { Rule } from './rule.js';
import { nameOf, wordsOf } from './words.js';

export const controls =
  'aqua-button,aqua-checkbox,aqua-radio-group,aqua-text-field,aqua-popup-button,aqua-popdown-button,aqua-combo-box,aqua-slider,aqua-stepper,aqua-clock';

export const isSmall = (control: Element): boolean =>
  (control.getAttribute('size')?.toLowerCase() || readToken(control, '--aqua-size')) === 'small';

/** Toolbars, drawers and headers have sizes and margins of their own. */
export const isInContent = (control: Element): boolean =>
  !above(control, 'aqua-toolbar,aqua-drawer,aqua-window-header,aqua-window,aqua-dialog,aqua-sheet')?.matches(
    'aqua-toolbar,aqua-drawer,aqua-window-header',
  );

const counting = (selector: string, item: string, [least, most]: [number, number], few: string, many: string): Rule =>
  function* (page) {
    for (const element of page.all(selector)) {
      const { length } = [...element.querySelectorAll(`${item}:not([hidden])`)].filter(
        (each) => above(each, selector) === element,
      );
      if (length >= least && length <= most) continue;
      yield {
        element,
        message: `${nameOf(element)} has ${length} of the ${least} to ${most} choices that suit it.`,
        mend: length < least ? few : many,
      };
    }
  };

export const controlRules = {
  'radio-count': counting('aqua-radio-group', 'aqua-radio', [2, 7], 'Use a checkbox.', 'Use a pop-up menu.'),
  'popup-count': counting('aqua-popup-button', 'aqua-option', [5, 12], 'Use radio buttons.', 'Use a scrolling list.'),

  // The panes of a tabbed window may have another size than what is around them.
  *'mixed-sizes'(page) {
    for (const [element, found] of page.byContainer(controls)) {
      const inPane = (control: Element): boolean => element.contains(above(control, 'aqua-tab') ?? null);
      const groups = [...Map.groupBy(found.filter(isInContent), inPane).values()];
      if (groups.every((group) => new Set(group.map(isSmall)).size < 2)) continue;
      yield {
        element,
        message: `${nameOf(element)} has both standard and small controls.`,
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
        message: `The help tag ${nameOf(element)} has ${length} characters.`,
        mend: 'Keep it to 75, and put the rest in slot="expanded".',
      };
    }
  },
} satisfies Record<string, Rule>;

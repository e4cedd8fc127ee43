import { isRtl } from '../core/tree.js';
import { containerOf, isBuiltIn } from './page.js';
import type { Rule } from './rule.js';
import { nameOf } from './words.js';

/** What makes a dialog ask for something, or do something that can be stopped. */
const questions =
  'aqua-text-field,aqua-text-area,aqua-combo-box,aqua-checkbox,aqua-radio-group,aqua-popup-button,aqua-slider,aqua-stepper,' +
  'aqua-clock,aqua-list,input:not([type=hidden]),textarea,select,aqua-progress,[destructive]';

/** Where a button belongs, counting from the leading end. */
const rankOf = (button: Element): number =>
  button.matches('[default]') ? 3 : button.matches('[cancel]') ? 2 : button.matches('[help]') ? 0 : 1;

export const dialogRules = {
  *'button-order'(page) {
    for (const [, buttons] of page.byContainer('aqua-button')) {
      const drawn = buttons.filter((button) => button.checkVisibility());
      const action = drawn.find((button) => rankOf(button) === 3) ?? drawn.find((button) => rankOf(button) === 2);
      if (!action) continue;
      const place = (button: Element): number => button.getBoundingClientRect().x * (isRtl(action) ? -1 : 1);
      const row = drawn
        .filter((button) => Math.abs(button.getBoundingClientRect().y - action.getBoundingClientRect().y) < 6)
        .sort((a, b) => place(a) - place(b));
      const element = row.find((button, index) => row.slice(index).some((later) => rankOf(later) < rankOf(button)));
      if (!element) continue;
      yield {
        element,
        message: `${nameOf(element)} is out of order.`,
        mend: 'Order the row: Help, other buttons, Cancel, the default button. In a dialog, slot="buttons" does so.',
      };
    }
  },

  *'one-default-button'(page) {
    for (const [, buttons] of page.byContainer('aqua-button[default]:not([hidden])')) {
      const shown = buttons.filter((button) => button.checkVisibility());
      // Buttons in different panes of a window never show together.
      for (const element of (shown.length ? shown : buttons.filter(({ slot }) => slot === 'buttons')).slice(1)) {
        yield {
          element,
          message: `${nameOf(element)} is a second default button.`,
          mend: 'Keep `default` on the safest likely action alone.',
        };
      }
    }
  },

  *'cancel-path'(page) {
    for (const element of page.all('aqua-dialog,aqua-sheet,aqua-alert')) {
      const count = (selector: string): number =>
        page.all(selector).filter((each) => !isBuiltIn(each) && containerOf(each) === element).length;
      const asksSomething = count('aqua-button[slot=buttons]:not([help],[hidden])') > 1 || count(questions);
      if (!asksSomething || count('aqua-button[cancel]:not([hidden])')) continue;
      yield {
        element,
        message: `${nameOf(element)} has no way to back out.`,
        mend: 'Add a Cancel or Stop button with the `cancel` attribute.',
      };
    }
  },
} satisfies Record<string, Rule>;

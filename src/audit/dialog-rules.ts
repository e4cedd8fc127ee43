import { isRtl } from '../core/tree.js';
import { wordsOf } from './page.js';
import type { Rule } from './rule.js';

const fields = 'aqua-text-field,aqua-text-area,aqua-combo-box,aqua-checkbox,aqua-radio-group,aqua-popup-button';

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
        message: `“${wordsOf(element)}” is out of order.`,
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
          message: `“${wordsOf(element)}” is a second default button.`,
          mend: 'Keep `default` on the safest likely action alone.',
        };
      }
    }
  },

  *'cancel-path'(page) {
    for (const element of page.all('aqua-dialog,aqua-sheet,aqua-alert')) {
      const buttons = [...element.querySelectorAll(':scope > aqua-button[slot=buttons]:not([help])')];
      const asksSomething = buttons.length > 1 || element.querySelector(`${fields},aqua-progress,[destructive]`);
      if (!asksSomething || element.querySelector('aqua-button[cancel]')) continue;
      yield {
        element,
        message: `“${wordsOf(element)}” has no way to back out.`,
        mend: 'Add a Cancel or Stop button with the `cancel` attribute.',
      };
    }
  },
} satisfies Record<string, Rule>;

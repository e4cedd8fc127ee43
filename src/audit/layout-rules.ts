/** Only what is drawn can be measured, so these rules pass over closed dialogs. */
import { readToken } from '../themes/read-token.js';
import { controls, isInContent, isSmall } from './control-rules.js';
import { wordsOf } from './page.js';
import type { Rule } from './rule.js';

const isBevel = (element: Element): boolean => readToken(element, '--aqua-material') === 'bevel';
const isButton = (element: Element): boolean => element.localName === 'aqua-button';
const isMeasurable = (control: Element): boolean => control.checkVisibility() && isInContent(control);
const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

function leastGap(a: Element, b: Element, across: boolean): number {
  if (isBevel(a)) return isButton(a) && isButton(b) ? (across ? 12 : 10) : 4;
  return isButton(a) && isButton(b) ? (isSmall(a) ? 8 : 12) : 6;
}

export const layoutRules = {
  *margins(page) {
    for (const [container, found] of page.byContainer(controls)) {
      const frame = container.shadowRoot?.querySelector('.body');
      if (!frame || container.matches('[kind=utility],[textured]')) continue;
      for (const element of found.filter(isMeasurable)) {
        const [inner, outer] = [boxOf(element), boxOf(frame)];
        const least = isBevel(element) ? (isButton(element) ? 12 : 4) : isSmall(element) ? 10 : 20;
        const margin = Math.round(Math.min(inner.left - outer.left, outer.right - inner.right));
        if (margin >= least) continue;
        yield {
          element,
          message: `“${wordsOf(element)}” is ${margin} px from the side of its window.`,
          mend: `Leave ${least} px.`,
        };
      }
    }
  },

  // Checkboxes and radio buttons have their spacing within their boxes, which may touch.
  *spacing(page) {
    const spaced = 'aqua-button,aqua-text-field,aqua-popup-button,aqua-popdown-button,aqua-combo-box';
    for (const [, found] of page.byContainer(spaced)) {
      const drawn = found.filter(isMeasurable).map((element) => ({ element, box: boxOf(element) }));
      for (const [index, { element, box }] of drawn.entries()) {
        for (const other of drawn.slice(0, index)) {
          const across = Math.max(box.left - other.box.right, other.box.left - box.right);
          const down = Math.max(box.top - other.box.bottom, other.box.top - box.bottom);
          const [gap, least] = [Math.round(Math.max(across, down)), leastGap(element, other.element, across > down)];
          if (gap >= least) continue;
          yield {
            element,
            message: `“${wordsOf(element)}” is ${gap} px from “${wordsOf(other.element)}”.`,
            mend: `Leave ${least} px.`,
          };
        }
      }
    }
  },
} satisfies Record<string, Rule>;

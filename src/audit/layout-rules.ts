/** Only what is drawn can be measured, so these rules pass over closed dialogs. */
import { isHtmlElement } from '../core/nodes.js';
import { flatPath } from '../core/tree.js';
import { readToken } from '../themes/read-token.js';
import { controls, isInContent, isSmall } from './control-rules.js';
import type { Rule } from './rule.js';
import { nameOf } from './words.js';

const isBevel = (element: Element): boolean => readToken(element, '--aqua-material') === 'bevel';
const isButton = (element: Element): boolean => element.localName === 'aqua-button';
const isMeasurable = (control: Element): boolean => control.checkVisibility() && isInContent(control);
const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** How much a transform, such as that of a scaled desktop, has enlarged an element. */
function scaleOf(element: Element): number {
  if (!isHtmlElement(element)) return 1;
  const { offsetWidth } = element;
  return Math.abs(boxOf(element).width - offsetWidth) > 1 ? boxOf(element).width / offsetWidth : 1;
}

/** The innermost box that has more than it shows. A control in one may be scrolled to anywhere. */
function scrollerOf(control: Element, container: Element, axis: 'X' | 'Y'): Element | undefined {
  const path = flatPath(control);
  return path.slice(1, path.indexOf(container)).find((box) => {
    const hidden = axis === 'X' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
    return hidden > 0 && /auto|scroll/.test(getComputedStyle(box)[`overflow${axis}`]);
  });
}

function leastMargin(control: Element): number {
  if (isBevel(control)) return isButton(control) ? 12 : 4;
  return isSmall(control) ? 10 : 20;
}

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
        const [inner, outer, least] = [boxOf(element), boxOf(frame), leastMargin(element)];
        const edges = [
          ['side', 'X', Math.min(inner.left - outer.left, outer.right - inner.right)],
          ['bottom', 'Y', outer.bottom - inner.bottom],
        ] as const;
        for (const [edge, axis, distance] of edges) {
          const margin = Math.round(distance / scaleOf(frame));
          if (margin >= least || scrollerOf(element, container, axis)) continue;
          yield {
            element,
            message: `${nameOf(element)} is ${margin} px from the ${edge} of its window.`,
            mend: `Leave ${least} px.`,
          };
          break;
        }
      }
    }
  },

  // Checkboxes and radio buttons have their spacing within their boxes, which may touch.
  *spacing(page) {
    const spaced = 'aqua-button,aqua-text-field,aqua-popup-button,aqua-popdown-button,aqua-combo-box';
    for (const [container, found] of page.byContainer(spaced)) {
      const scale = scaleOf(container.shadowRoot?.querySelector('.body') ?? container);
      const drawn = found.filter(isMeasurable).map((element) => ({
        element,
        box: boxOf(element),
        scroller: scrollerOf(element, container, 'Y') ?? scrollerOf(element, container, 'X'),
      }));
      for (const [index, { element, box, scroller }] of drawn.entries()) {
        for (const other of drawn.slice(0, index).filter((each) => each.scroller === scroller)) {
          const across = Math.max(box.left - other.box.right, other.box.left - box.right);
          const down = Math.max(box.top - other.box.bottom, other.box.top - box.bottom);
          const gap = Math.round(Math.max(across, down) / scale);
          const least = leastGap(element, other.element, across > down);
          if (gap >= least) continue;
          yield {
            element,
            message: `${nameOf(element)} is ${gap} px from ${nameOf(other.element)}.`,
            mend: `Leave ${least} px.`,
          };
        }
      }
    }
  },
} satisfies Record<string, Rule>;

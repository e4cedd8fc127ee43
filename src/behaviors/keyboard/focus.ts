import { isTag } from '../../core/nodes.js';
import { contains, flatChildren, isReachable } from '../../core/tree.js';

/** SVG and MathML elements take focus too, and have what we use of an HTML element. */
const canFocus = (element: Element | null | undefined): element is HTMLElement => !!element && 'focus' in element;

/** The focused element, inside any shadow roots. Undefined when nothing but the page has focus. */
export function focusedElement(owner: Document): HTMLElement | undefined {
  let element = owner.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return canFocus(element) && element !== owner.body ? element : undefined;
}

export function hasFocusWithin(element: Element): boolean {
  return contains(element, focusedElement(element.ownerDocument));
}

const untyped = ['button', 'submit', 'reset', 'image', 'checkbox', 'radio', 'range', 'file', 'color'];

export function isTextEntry(element: HTMLElement): boolean {
  if (isTag(element, 'input')) return !untyped.includes(element.type);
  return element.isContentEditable || isTag(element, 'textarea');
}

/** What Tab stops at inside an element, in the order of the rendered tree. */
export function tabStops(root: Element): HTMLElement[] {
  return flatChildren(root)
    .filter(canFocus)
    .flatMap((child) => {
      if (child.inert || child.matches(':disabled:not(fieldset)')) return [];
      const editable = child.isContentEditable && child.hasAttribute('contenteditable');
      const stops = (child.tabIndex >= 0 || editable) && !child.matches('a:not([href],[tabindex]),dialog');
      return [...(stops && child.checkVisibility({ visibilityProperty: true }) ? [child] : []), ...tabStops(child)];
    });
}

/** Focuses the first candidate that accepts it, and says whether any did. */
export function focusFirst(candidates: Iterable<Element | null | undefined>): boolean {
  for (const candidate of candidates) {
    if (!canFocus(candidate) || !isReachable(candidate)) continue;
    candidate.focus({ preventScroll: true });
    if (hasFocusWithin(candidate)) return true;
  }
  return false;
}

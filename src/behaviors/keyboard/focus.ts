import { contains, flatChildren, isReachable } from '../../core/tree.js';

/** The focused element, inside any shadow roots. Undefined when nothing but the page has focus. */
export function focusedElement(owner: Document): HTMLElement | undefined {
  let element = owner.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== owner.body ? (element as HTMLElement) : undefined;
}

export function hasFocusWithin(element: Element): boolean {
  return contains(element, focusedElement(element.ownerDocument));
}

export function isTextEntry(element: HTMLElement): boolean {
  const untyped =
    '[type=button],[type=submit],[type=reset],[type=checkbox],[type=radio],[type=range],[type=file],[type=color]';
  return element.isContentEditable || element.matches(`textarea,input:not(${untyped})`);
}

/** What Tab stops at inside an element, in the order of the rendered tree. */
export function tabStops(root: Element): HTMLElement[] {
  return (flatChildren(root) as HTMLElement[]).flatMap((child) => {
    if (child.inert || child.matches(':disabled:not(fieldset)')) return [];
    const editable = child.isContentEditable && child.hasAttribute('contenteditable');
    const stops = (child.tabIndex >= 0 || editable) && !child.matches('a:not([href],[tabindex]),dialog');
    return [...(stops && child.checkVisibility({ visibilityProperty: true }) ? [child] : []), ...tabStops(child)];
  });
}

/** Focuses the first candidate that accepts it, and says whether any did. */
export function focusFirst(candidates: Iterable<Element | null | undefined>): boolean {
  for (const candidate of candidates) {
    if (!candidate?.isConnected || !isReachable(candidate)) continue;
    (candidate as HTMLElement).focus({ preventScroll: true });
    if (hasFocusWithin(candidate)) return true;
  }
  return false;
}

/** Controls that take their own clicks and keys, even inside another control's label. */
export const interactive =
  'a,button,input,select,textarea,aqua-button,aqua-text-field,aqua-popup-button,aqua-combo-box,aqua-stepper,aqua-clock,aqua-slider';

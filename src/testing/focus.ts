/** `delegatesFocus`, by which focusing a control focuses the native one inside it. */
import { isHtmlElement } from '../core/nodes.js';
import { flatChildren } from '../core/tree.js';
import { replace } from './supply.js';

const focusable = 'a[href],button,input,select,textarea,[tabindex]';

const within = (element: Element): Element[] => flatChildren(element).flatMap((child) => [child, ...within(child)]);

export function firstFocusableIn(element: Element): HTMLElement | undefined {
  return within(element)
    .filter(isHtmlElement)
    .find((child) => child.matches(focusable) && !child.hasAttribute('disabled') && child.checkVisibility());
}

/** The focused element, inside any shadow roots. */
export function deepFocus(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

export function supplyFocus(): void {
  const delegating = new WeakSet<Element>();
  const { attachShadow } = Element.prototype;
  const { focus } = HTMLElement.prototype;
  replace(Element.prototype, {
    attachShadow(options: ShadowRootInit) {
      if (options.delegatesFocus) delegating.add(this);
      return attachShadow.call(this, options);
    },
  });
  replace(HTMLElement.prototype, {
    focus(options?: FocusOptions) {
      if (delegating.has(this)) firstFocusableIn(this)?.focus(options);
      else focus.call(this, options);
    },
  });
}

import { rootOf } from '../core/tree.js';

/** The element that an attachment serves: the one that its `for` names, or else its parent. */
export function targetOf(element: Element): HTMLElement | null {
  const id = element.getAttribute('for');
  if (!element.isConnected) return null;
  return id
    ? rootOf(element).getElementById(id)
    : (element.parentElement ?? ((element.parentNode as ShadowRoot).host as HTMLElement));
}

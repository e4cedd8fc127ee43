import { BaseElement } from '../../core/base-element.js';
import { Contract } from '../../core/contract.js';
import { rootOf } from '../../core/tree.js';

/** Offered by a parent that has some of its attachments serve a part of it, as a window's path menu does its title bar. */
export const attachmentTargets = new Contract<(attachment: Element) => HTMLElement | null>('attachment-target');

/** The element that an element's `for` names. */
export function namedByFor<Found extends Element = HTMLElement>(element: Element): Found | undefined {
  const id = element.isConnected && element.getAttribute('for');
  return ((id && rootOf(element).getElementById(id)) as Found | null) || undefined;
}

/** The element that an attachment serves: the one that its `for` names, or else its parent. */
export function targetOf(element: Element): HTMLElement | null {
  const id = element.getAttribute('for');
  if (!element.isConnected) return null;
  const part = attachmentTargets.of(element.parentElement)?.(element);
  if (part) return part;
  return id
    ? rootOf(element).getElementById(id)
    : (element.parentElement ?? ((element.parentNode as ShadowRoot).host as HTMLElement));
}

/** Gives an attachment a slot in a control of ours that has none for its children. */
export function ensureDrawn(element: Element): void {
  const parent = element.parentElement;
  if (element.assignedSlot || !(parent instanceof BaseElement) || parent.shadowRoot?.slotAssignment !== 'named') return;
  element.slot = 'attached';
  if (!element.assignedSlot)
    parent.shadowRoot.prepend(Object.assign(element.ownerDocument.createElement('slot'), { name: 'attached' }));
}

/** For clicks in a popup, which must not also press the control or follow the link that the popup is a child of. */
export function keepClickInside(click: Event): void {
  click.stopPropagation();
  const path = click.composedPath() as Element[];
  const inside = path.slice(0, path.indexOf(click.currentTarget as Element));
  if (!inside.some((node) => node.localName === 'a')) click.preventDefault();
}

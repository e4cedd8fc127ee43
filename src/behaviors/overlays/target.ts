import { Contract } from '../../core/contract.js';
import { hostOf, isUpgraded } from '../../core/nodes.js';
import { rootOf } from '../../core/tree.js';
import { holdSlot } from '../observers/held-attributes.js';

/** Offered by a parent that has some of its attachments serve a part of it, as a window's path menu does its title bar. */
export const attachmentTargets = new Contract<(attachment: Element) => HTMLElement | null>('attachment-target');

/** The element that an element's `for` names. */
export function namedByFor<Found extends Element = HTMLElement>(element: Element): Found | undefined {
  const id = element.isConnected && element.getAttribute('for');
  return ((id && rootOf(element).getElementById(id)) as Found | null) || undefined;
}

/** The element that an attachment serves: the one that its `for` names, or else its parent. */
export function targetOf(element: Element): Element | null {
  const id = element.getAttribute('for');
  if (!element.isConnected) return null;
  const part = attachmentTargets.of(element.parentElement)?.(element);
  if (part) return part;
  const target = id ? rootOf(element).getElementById(id) : (element.parentElement ?? hostOf(element));
  return target ?? null;
}

const attachedSlot = 'attached';

/** Gives an attachment a slot in a control of ours that has none for its children. Returns the function that undoes it. */
export function ensureDrawn(element: Element): (() => void) | undefined {
  const parent = element.parentElement;
  if (element.assignedSlot || !isUpgraded(parent) || parent.shadowRoot?.slotAssignment !== 'named') return undefined;
  const leaveSlot = holdSlot(element, attachedSlot);
  if (!element.assignedSlot)
    parent.shadowRoot.prepend(Object.assign(element.ownerDocument.createElement('slot'), { name: attachedSlot }));
  return leaveSlot;
}

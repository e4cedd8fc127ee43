import type { FormAssociated } from '../../behaviors/forms/form-associated.js';
import { holdFlag } from '../../behaviors/observers/held-attributes.js';
import type { BaseElement } from '../../core/base-element.js';
import { isUpgraded } from '../../core/nodes.js';

const natives = 'button,input,select,textarea';

const isFormAssociated = (element: Element): element is FormAssociated => 'formDisabledCallback' in element;

/** How many boxes hold each of our elements off, since boxes nest. */
const holds = new WeakMap<Element, number>();

function countHold(element: BaseElement, change: 1 | -1): void {
  const count = (holds.get(element) ?? 0) + change;
  holds.set(element, count);
  element.setState('switched-off', count > 0);
  element.requestUpdate();
  // The platform's callback, which a fieldset would cause.
  if (isFormAssociated(element)) element.formDisabledCallback();
}

/** Whether a group box has disabled an element of ours. */
export const isSwitchedOff = (element: Element): boolean => element.matches(':state(switched-off)');

export const canBeSwitchedOff = (element: Element): boolean => isUpgraded(element) || element.matches(natives);

/**
 * Disables an element as a fieldset would; a fieldset in a shadow tree does not reach slotted content. Returns the
 * function that undoes it.
 */
export function switchOff(element: Element): () => void {
  if (!isUpgraded(element)) return holdFlag(element, 'disabled');
  countHold(element, 1);
  return () => countHold(element, -1);
}

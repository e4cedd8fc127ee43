import { Contract } from '../../core/contract.js';

/** Offered by a group box. A checkbox that is its title calls it on each change, since code makes one without an event. */
export const titledBoxes = new Contract<() => void>('titled-box');

/** Whether a title is a checkbox that is off. Ours have the `type` and `checked` of a native one. */
export function isSwitchOff(title: Element | null): boolean {
  return !!title && 'type' in title && title.type === 'checkbox' && 'checked' in title && !title.checked;
}

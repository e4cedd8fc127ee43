import { windowOf } from '../../core/tree.js';

/** Throws what a native `showPicker()` throws, for a control that is locked or a call that the user did not cause. */
export function expectPickerAllowed(control: Element, locked: boolean): void {
  const method = `<${control.localName}> showPicker()`;
  if (locked) throw new DOMException(`${method} needs a control that the user can change.`, 'InvalidStateError');
  if (windowOf(control).navigator.userActivation?.isActive === false)
    throw new DOMException(`${method} needs a click or a key press.`, 'NotAllowedError');
}

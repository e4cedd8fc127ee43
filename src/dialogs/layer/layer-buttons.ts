import { type KeyedButton, keyScopeOf } from '../../behaviors/keyboard/dialog-keys.js';
import { findWithin, isReachable } from '../../core/tree.js';

/** A dialog's own default or cancel button. */
export function keyedButton(dialog: Element, role: 'default' | 'cancel'): KeyedButton | undefined {
  const buttons = findWithin<KeyedButton>(dialog, `aqua-button[${role}]`);
  return buttons.find((button) => keyScopeOf(button) === dialog && isReachable(button));
}

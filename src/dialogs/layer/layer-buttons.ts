import { type KeyedButton, keyScopeOf } from '../../behaviors/keyboard/dialog-keys.js';
import { findWithin, isReachable } from '../../core/tree.js';

/** The default or cancel button of a dialog or window itself, not that of one inside it. */
export function keyedButton(scope: Element, role: 'default' | 'cancel'): KeyedButton | undefined {
  const buttons = findWithin<KeyedButton>(scope, `aqua-button[${role}]:defined`);
  return buttons.find((button) => keyScopeOf(button) === scope && isReachable(button));
}

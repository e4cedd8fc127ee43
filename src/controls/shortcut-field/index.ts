import { define } from '../../core/define.js';
import { AquaShortcutField } from './shortcut-field.js';

export { AquaShortcutField };

define('aqua-shortcut-field', AquaShortcutField);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-shortcut-field': AquaShortcutField;
  }
}

import { define } from '../../core/define.js';
import { AquaCheckbox } from './checkbox.js';

export { AquaCheckbox };

define('aqua-checkbox', AquaCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-checkbox': AquaCheckbox;
  }
}

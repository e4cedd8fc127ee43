import { define } from '../../core/define.js';
import { AquaTextField } from './text-field.js';

export { AquaTextField };

define('aqua-text-field', AquaTextField);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-text-field': AquaTextField;
  }
}

import { define } from '../../core/define.js';
import { AquaRadio } from './radio.js';

export { AquaRadio };

define('aqua-radio', AquaRadio);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-radio': AquaRadio;
  }
}

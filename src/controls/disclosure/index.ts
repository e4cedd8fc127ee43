import { define } from '../../core/define.js';
import { AquaDisclosure } from './disclosure.js';

export { AquaDisclosure };

define('aqua-disclosure', AquaDisclosure);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-disclosure': AquaDisclosure;
  }
}

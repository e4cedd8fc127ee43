import { define } from '../../core/define.js';
import { AquaSeparator } from './separator.js';

export { AquaSeparator };

define('aqua-separator', AquaSeparator);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-separator': AquaSeparator;
  }
}

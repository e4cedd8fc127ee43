import { define } from '../../core/define.js';
import { AquaSpinner } from './spinner.js';

export { AquaSpinner };

define('aqua-spinner', AquaSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-spinner': AquaSpinner;
  }
}

import { define } from '../../core/define.js';
import { AquaOption } from './option.js';

export { AquaOption };

define('aqua-option', AquaOption);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-option': AquaOption;
  }
}

import { define } from '../../core/define.js';
import { AquaButton } from './button.js';

export { AquaButton };

define('aqua-button', AquaButton);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-button': AquaButton;
  }
}

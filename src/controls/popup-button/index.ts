import { define } from '../../core/define.js';
import { AquaPopupButton } from './popup-button.js';

export * from '../option/index.js';
export * from '../../layout/separator/index.js';
export { AquaPopupButton };

define('aqua-popup-button', AquaPopupButton);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-popup-button': AquaPopupButton;
  }
}

import { define } from '../../core/define.js';
import { AquaPopdownButton } from './popdown-button.js';

export * from '../menu-item/index.js';
export * from '../../layout/separator/index.js';
export { AquaPopdownButton };

define('aqua-popdown-button', AquaPopdownButton);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-popdown-button': AquaPopdownButton;
  }
}

import { define } from '../../core/define.js';
import { AquaMenu } from './menu.js';

export * from '../menu-item/index.js';
export * from '../../layout/separator/index.js';
export { AquaMenu };

define('aqua-menu', AquaMenu);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-menu': AquaMenu;
  }
}

import { define } from '../../core/define.js';
import { AquaMenuItem } from './menu-item.js';

export type { AquaSelectDetail } from './menu-item.js';
export { AquaMenuItem };

define('aqua-menu-item', AquaMenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-menu-item': AquaMenuItem;
  }
}

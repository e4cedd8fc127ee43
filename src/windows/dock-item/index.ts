import { define } from '../../core/define.js';
import '../../menus/menu/index.js';
import { AquaDockItem } from './dock-item.js';

export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export { AquaDockItem };

define('aqua-dock-item', AquaDockItem);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-dock-item': AquaDockItem;
  }
}

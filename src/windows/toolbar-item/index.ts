import { define } from '../../core/define.js';
import { AquaToolbarItem } from './toolbar-item.js';

export { AquaToolbarItem };

define('aqua-toolbar-item', AquaToolbarItem);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-toolbar-item': AquaToolbarItem;
  }
}

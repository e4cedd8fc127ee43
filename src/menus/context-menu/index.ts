import { define } from '../../core/define.js';
import { AquaContextMenu } from './context-menu.js';

export * from '../menu/index.js';
export { AquaContextMenu };

define('aqua-context-menu', AquaContextMenu);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-context-menu': AquaContextMenu;
  }
}

import { define } from '../../core/define.js';
import { AquaContextMenu } from './context-menu.js';

export * from '../menu/index.js';
export type { Point } from '../../core/geometry.js';
export type { AquaBeforeOpenDetail } from './context-menu.js';
export { AquaContextMenu };

define('aqua-context-menu', AquaContextMenu);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-context-menu': AquaContextMenu;
  }
}

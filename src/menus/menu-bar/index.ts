import { define } from '../../core/define.js';
import { AquaMenuBar } from './menu-bar.js';

export * from '../menu/index.js';
export { AquaMenuBar };

define('aqua-menu-bar', AquaMenuBar);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-menu-bar': AquaMenuBar;
  }
}

import { define } from '../../core/define.js';
import { AquaDrawer } from './drawer.js';

export { AquaDrawer };

define('aqua-drawer', AquaDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-drawer': AquaDrawer;
  }
}

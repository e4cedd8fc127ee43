import { define } from '../../core/define.js';
import { AquaWindowHeader } from './window-header.js';

export { AquaWindowHeader };

define('aqua-window-header', AquaWindowHeader);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-window-header': AquaWindowHeader;
  }
}

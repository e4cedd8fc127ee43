import { define } from '../../core/define.js';
import { AquaWindow } from './window.js';

export { AquaWindow };

define('aqua-window', AquaWindow);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-window': AquaWindow;
  }
}

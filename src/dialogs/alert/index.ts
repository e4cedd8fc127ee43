import { define } from '../../core/define.js';
import '../../controls/button/index.js';
import { AquaAlert } from './alert.js';

export { AquaAlert };

define('aqua-alert', AquaAlert);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-alert': AquaAlert;
  }
}

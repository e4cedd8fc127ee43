import { define } from '../../core/define.js';
import { AquaTab } from './tab.js';

export { AquaTab };

define('aqua-tab', AquaTab);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-tab': AquaTab;
  }
}

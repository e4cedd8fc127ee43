import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../controls/slider/index.js';
import '../../controls/text-field/index.js';
import '../../layout/form-grid/index.js';
import { AquaColorPanel } from './color-panel.js';

export { AquaColorPanel };

define('aqua-color-panel', AquaColorPanel);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-color-panel': AquaColorPanel;
  }
}

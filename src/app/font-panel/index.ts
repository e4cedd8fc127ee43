import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../data/list/index.js';
import '../../controls/text-field/index.js';
import { AquaFontPanel } from './font-panel.js';

export { AquaFontPanel };

define('aqua-font-panel', AquaFontPanel);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-font-panel': AquaFontPanel;
  }
}

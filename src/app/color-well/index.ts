import { define } from '../../core/define.js';
import '../color-panel/index.js';
import { AquaColorWell } from './color-well.js';

export { AquaColorWell };

define('aqua-color-well', AquaColorWell);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-color-well': AquaColorWell;
  }
}

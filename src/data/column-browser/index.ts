import { define } from '../../core/define.js';
import '../list/index.js';
import { AquaColumnBrowser } from './column-browser.js';

export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export type { Loader } from '../rows/loading.js';
export type { Accepts } from '../view/view-properties.js';
export { AquaColumnBrowser };

define('aqua-column-browser', AquaColumnBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-column-browser': AquaColumnBrowser;
  }
}

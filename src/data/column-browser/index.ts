import { define } from '../../core/define.js';
import '../list/index.js';
import { AquaColumnBrowser } from './column-browser.js';

export { AquaColumnBrowser };

define('aqua-column-browser', AquaColumnBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-column-browser': AquaColumnBrowser;
  }
}

import { define } from '../../core/define.js';
import '../../menus/menu-item/index.js';
import { AquaPlacard } from './placard.js';

export { AquaPlacard };

define('aqua-placard', AquaPlacard);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-placard': AquaPlacard;
  }
}

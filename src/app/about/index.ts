import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../icons/icon/index.js';
import { AquaAbout } from './about.js';

export { AquaAbout };

define('aqua-about', AquaAbout);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-about': AquaAbout;
  }
}

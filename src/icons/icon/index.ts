import { define } from '../../core/define.js';
import { AquaIcon } from './icon.js';

export { AquaIcon };

define('aqua-icon', AquaIcon);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-icon': AquaIcon;
  }
}

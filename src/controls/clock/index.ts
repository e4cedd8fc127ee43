import { define } from '../../core/define.js';
import { AquaClock } from './clock.js';

export { AquaClock };

define('aqua-clock', AquaClock);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-clock': AquaClock;
  }
}

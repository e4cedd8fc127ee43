import { define } from '../../core/define.js';
import { AquaProgress } from './progress.js';

export { AquaProgress };

define('aqua-progress', AquaProgress);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-progress': AquaProgress;
  }
}

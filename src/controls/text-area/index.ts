import { define } from '../../core/define.js';
import { AquaTextArea } from './text-area.js';

export { AquaTextArea };

define('aqua-text-area', AquaTextArea);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-text-area': AquaTextArea;
  }
}

import { define } from '../../core/define.js';
import { AquaText } from './text.js';

export { AquaText };

define('aqua-text', AquaText);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-text': AquaText;
  }
}

import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../data/list/index.js';
import '../../controls/checkbox/index.js';
import { AquaSpeech } from './speech.js';

export { AquaSpeech };

define('aqua-speech', AquaSpeech);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-speech': AquaSpeech;
  }
}

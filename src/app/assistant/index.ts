import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../controls/button/index.js';
import { AquaAssistant } from './assistant.js';

export { AquaAssistant };

define('aqua-assistant', AquaAssistant);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-assistant': AquaAssistant;
  }
}

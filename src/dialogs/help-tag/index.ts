import { define } from '../../core/define.js';
import { AquaHelpTag } from './help-tag.js';

export { AquaHelpTag };

define('aqua-help-tag', AquaHelpTag);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-help-tag': AquaHelpTag;
  }
}

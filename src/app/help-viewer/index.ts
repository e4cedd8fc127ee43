import { define } from '../../core/define.js';
import '../../windows/window/index.js';
import '../../windows/toolbar/index.js';
import '../../icons/icon/index.js';
import '../../controls/text-field/index.js';
import '../../controls/relevance/index.js';
import '../../layout/scroll-view/index.js';
import { AquaHelpViewer } from './help-viewer.js';

export { AquaHelpViewer };

define('aqua-help-viewer', AquaHelpViewer);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-help-viewer': AquaHelpViewer;
  }
}

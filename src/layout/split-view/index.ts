import { define } from '../../core/define.js';
import { AquaSplitView } from './split-view.js';

export { AquaSplitView };

define('aqua-split-view', AquaSplitView);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-split-view': AquaSplitView;
  }
}

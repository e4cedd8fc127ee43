import { define } from '../../core/define.js';
import { AquaScrollView } from './scroll-view.js';

export { AquaScrollView };

define('aqua-scroll-view', AquaScrollView);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-scroll-view': AquaScrollView;
  }
}

import { define } from '../../core/define.js';
import { AquaIconView } from './icon-view.js';

export { AquaIconView };

define('aqua-icon-view', AquaIconView);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-icon-view': AquaIconView;
  }
}

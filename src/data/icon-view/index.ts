import { define } from '../../core/define.js';
import { AquaIconView } from './icon-view.js';

export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export type { Accepts } from '../view/view-properties.js';
export { AquaIconView };

define('aqua-icon-view', AquaIconView);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-icon-view': AquaIconView;
  }
}

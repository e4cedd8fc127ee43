import { define } from '../../core/define.js';
import { AquaList } from './list.js';

export * from '../../controls/option/index.js';
export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export type { Accepts } from '../view/view-properties.js';
export { AquaList };

define('aqua-list', AquaList);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-list': AquaList;
  }
}

import { define } from '../../core/define.js';
import { AquaTable } from './table.js';

export type { AquaSortDetail, Column, Sort } from './columns.js';
export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export type { Loader } from '../rows/loading.js';
export type { Accepts } from '../view/view-properties.js';
export { AquaTable };

define('aqua-table', AquaTable);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-table': AquaTable;
  }
}

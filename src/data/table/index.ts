import '../../controls/checkbox/index.js';
import '../../controls/popup-button/index.js';
import { define } from '../../core/define.js';
import { AquaTable } from './table.js';

export type { AquaEditDetail } from './cell-editing.js';
export type { TableCell } from './table.js';
export type { AquaSortDetail, Column, Sort } from './columns.js';
export type { AquaDropDetail } from '../../behaviors/drag-drop/drop-target.js';
export type { Loader } from '../rows/loading.js';
export type { RowRange } from '../rows/remote.js';
export type { ItemLoader, ItemRequest } from '../view/item-source.js';
export type { AquaRenameDetail } from '../view/renaming.js';
export type { Accepts } from '../view/view-properties.js';
export { AquaTable };

define('aqua-table', AquaTable);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-table': AquaTable;
  }
}

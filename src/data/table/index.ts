import { define } from '../../core/define.js';
import { AquaTable } from './table.js';

export type { Column, Sort } from './columns.js';
export type { AquaDropDetail } from '../view/view-input.js';
export { AquaTable };

define('aqua-table', AquaTable);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-table': AquaTable;
  }
}

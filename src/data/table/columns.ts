import { expectThat } from '../../core/errors.js';
import { type Compare, fieldOf } from '../rows/items.js';
import { type Sorter, sorterByValue } from '../rows/sorting.js';

export interface Column<Item = never> {
  /** The field that it shows. */
  key: string;
  label: string;
  /** In px. Without it, the column shares the room that is left. */
  width?: number;
  align?: 'start' | 'center' | 'end';
  /** `false` keeps the user from sorting by it. */
  sortable?: boolean;
  /** Compares two items, for ascending order. */
  compare?(a: Item, b: Item): number;
  /** Gives a cell's content: text, a node or a Lit template. Text is never read as markup. */
  render?(item: Item): unknown;
}

export interface Sort {
  key: string;
  direction: 'ascending' | 'descending';
}

export type AquaSortDetail = Sort;

export const narrowest = 24;
const mostColumns = 200;

export function checkedColumns(columns: unknown): Column<unknown>[] {
  const valid = Array.isArray(columns) && columns.every((column) => typeof fieldOf(column, 'key') === 'string');
  expectThat(valid, '<aqua-table> columns', 'an array of objects that each have a `key`', columns);
  const list = columns as Column<unknown>[];
  if (list.length > mostColumns)
    throw new RangeError(`<aqua-table> takes at most ${mostColumns} columns, but got ${list.length}.`);
  return list.map((column) => ({ ...column }));
}

/** What throws leaves its rows in their order. Ties do too, whichever the direction. */
export function sorterFor(column: Column<unknown>, { direction }: Sort, locale: string | undefined): Sorter {
  const sign = direction === 'descending' ? -1 : 1;
  const byValue = sorterByValue((item) => fieldOf(item, column.key), sign, locale);
  const compare: Compare = (a, b) => {
    try {
      return sign * (column.compare?.(a, b) ?? 0) || 0;
    } catch {
      return 0;
    }
  };
  return (items) => {
    try {
      return column.compare ? items.toSorted(compare) : byValue(items);
    } catch {
      return items;
    }
  };
}

/** Reads the columns and rows of a plain `<table>`. */
import { plainText } from '../../core/tree.js';
import type { Column } from './columns.js';

export interface TableMarkup {
  columns: Column<unknown>[];
  items: unknown[];
  caption: string;
}

type Cells = (HTMLTableCellElement | undefined)[];

/** What must be watched to follow one. */
export const tableChanges: MutationObserverInit = { subtree: true, characterData: true, attributes: true };

/** Fields that mean something to every view, and so cannot be a column's own. */
const reserved = ['id', 'children', 'disabled', 'icon', '__proto__'];

/** Each item's cells, and the copy that was last made of each cell. */
const cellsOfItems = new WeakMap<object, Cells>();
const copies = new WeakMap<Element, Element>();

/** Each row's cells by column. A cell that spans leaves the other columns blank, and is repeated in the rows below. */
function gridOf(rows: HTMLTableRowElement[]): Cells[] {
  const grid = rows.map((): Cells => []);
  rows.forEach((row, top) => {
    let column = 0;
    for (const cell of row.cells) {
      while (column in (grid[top] ?? [])) column++;
      for (const line of grid.slice(top, top + Math.max(1, cell.rowSpan)))
        for (let across = 0; across < cell.colSpan; across++) line[column + across] = across ? undefined : cell;
    }
  });
  return grid;
}

/** A cell that is as it was gives the same copy, which is then left alone. */
function contentOf(cell: HTMLTableCellElement | undefined): unknown {
  if (!cell?.firstElementChild) return cell ? plainText(cell) : '';
  const copy = cell.ownerDocument.createElement('span');
  copy.append(...cell.cloneNode(true).childNodes);
  if (!copies.get(cell)?.isEqualNode(copy)) copies.set(cell, copy);
  return copies.get(cell);
}

function columnsOf(headings: Cells, body: Cells[]): Column<unknown>[] {
  const length = body.reduce((most, cells) => Math.max(most, cells.length), headings.length);
  const taken = new Set(reserved);
  return Array.from({ length }, (_, at) => {
    const heading = headings[at];
    const label = heading ? plainText(heading) : '';
    const wanted = heading?.dataset.key ?? label;
    const key = wanted && !taken.has(wanted) ? wanted : `column ${at + 1}`;
    const isRich = body.some(({ [at]: cell }) => cell?.firstElementChild ?? cell?.dataset.value);
    taken.add(key);
    return {
      key,
      label,
      render: isRich ? (item) => contentOf(cellsOfItems.get(Object(item))?.[at]) : undefined,
    };
  });
}

function itemOf(row: HTMLTableRowElement, cells: Cells, columns: Column<unknown>[]): object {
  const valueOf = (cell: HTMLTableCellElement | undefined): string =>
    cell?.dataset.value ?? (cell ? plainText(cell) : '');
  const item = { ...Object.fromEntries(columns.map(({ key }, at) => [key, valueOf(cells[at])])), id: row.id || row };
  cellsOfItems.set(item, cells);
  return item;
}

export function readTable(table: HTMLTableElement): TableMarkup {
  const [first] = table.rows;
  const isHeading = first && [...first.cells].every(({ localName }) => localName === 'th');
  const head = table.tHead ? [...table.tHead.rows] : isHeading ? [first] : [];
  const rows = [...table.rows].filter((row) => !head.includes(row) && !row.hidden && row.parentNode !== table.tFoot);
  const headings = gridOf(head).at(-1) ?? [];
  const body = gridOf(rows);
  const columns = columnsOf(headings, body);
  return {
    columns,
    items: rows.map((row, at) => itemOf(row, body[at] ?? [], columns)),
    caption: table.caption ? plainText(table.caption) : '',
  };
}

/** Reads the columns and rows of a plain `<table>`. */
import { plainText } from '../../core/tree.js';
import { sameValues } from '../rows/items.js';
import type { Column, Sort } from './columns.js';

export interface TableMarkup {
  columns: Column<unknown>[];
  items: unknown[];
  sort: Sort | null;
  caption: string;
}

type Cells = (HTMLTableCellElement | undefined)[];

/** What must be watched to follow one. */
export const tableChanges: MutationObserverInit = { subtree: true, characterData: true, attributes: true };

/** Fields that mean something to every view, and so cannot be a column's own. */
const reserved = ['id', 'children', 'disabled', 'icon', '__proto__'];

/** A row keeps its item while its markup is the same, so that its cells are not drawn again. */
const readRows = new WeakMap<Element, { item: object; names: string[]; copies: (Node | undefined)[] }>();
const cellsOfItems = new WeakMap<object, Map<string, HTMLTableCellElement | undefined>>();
/** One function for each key, since another would have every cell drawn again. */
const renderers = new Map<string, (item: unknown) => unknown>();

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

function rendererFor(key: string): (item: unknown) => unknown {
  const render = (item: unknown): unknown => {
    const cell = cellsOfItems.get(Object(item))?.get(key);
    if (!cell?.firstElementChild) return cell ? plainText(cell) : '';
    const copy = cell.ownerDocument.createElement('span');
    copy.append(...[...cell.childNodes].map((node) => node.cloneNode(true)));
    return copy;
  };
  if (!renderers.has(key)) renderers.set(key, render);
  return renderers.get(key) ?? render;
}

function columnsOf(headings: Cells, body: Cells[]): Column<unknown>[] {
  const count = body.reduce((most, cells) => Math.max(most, cells.length), headings.length);
  const taken = new Set(reserved);
  return Array.from({ length: count }, (_, at) => {
    const heading = headings[at];
    const label = heading ? plainText(heading) : '';
    const wanted = heading?.dataset.key ?? label;
    const key = wanted && !taken.has(wanted) ? wanted : `column ${at + 1}`;
    const isPlain = body.every(({ [at]: cell }) => !cell?.firstElementChild && cell?.dataset.value === undefined);
    const align = (['center', 'end'] as const).find((side) => side === heading?.dataset.align);
    taken.add(key);
    return {
      key,
      label,
      align,
      width: Number(heading?.dataset.width) || undefined,
      render: isPlain ? undefined : rendererFor(key),
    };
  });
}

function itemOf(row: HTMLTableRowElement, cells: Cells, keys: string[]): object {
  const names = [row.id, ...keys];
  const known = readRows.get(row);
  const isAsRead = (copy: Node | undefined, at: number): boolean => copy?.isEqualNode(cells[at] ?? null) ?? !cells[at];
  if (known && sameValues(names, known.names) && known.copies.every(isAsRead)) return known.item;
  const valueOf = (cell: HTMLTableCellElement | undefined): string =>
    cell ? (cell.dataset.value ?? plainText(cell)) : '';
  const item = { ...Object.fromEntries(keys.map((key, at) => [key, valueOf(cells[at])])), id: row.id || row };
  readRows.set(row, { item, names, copies: keys.map((_, at) => cells[at]?.cloneNode(true)) });
  cellsOfItems.set(item, new Map(keys.map((key, at) => [key, cells[at]])));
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
  const keys = columns.map(({ key }) => key);
  const sorts = keys.flatMap((key, at) => {
    const direction = headings[at]?.ariaSort;
    return direction === 'ascending' || direction === 'descending' ? ({ key, direction } as const) : [];
  });
  return {
    columns,
    items: rows.map((row, at) => itemOf(row, body[at] ?? [], keys)),
    sort: sorts[0] ?? null,
    caption: table.caption ? plainText(table.caption) : '',
  };
}

import { expectThat } from '../../core/errors.js';
import { fieldOf, sameValues } from '../rows/items.js';
import { type Sort, type Sorter, sorterByComparing, sorterByValue } from '../rows/sorting.js';

export type { Sort };

export interface Column<Item = never> {
  /** The field that it shows. */
  key: string;
  label: string;
  /** In px. Without it, the column shares the room that is left. */
  width?: number;
  align?: 'start' | 'center' | 'end';
  /** `false` keeps the user from sorting by it. */
  sortable?: boolean;
  /** It holds the items' names, pictures and triangles. By default that is `name`, `label`, or the first with text. */
  primary?: boolean;
  /** Its cells can be edited: all of them, or those of the items that a function says yes to. */
  editable?: boolean | ((item: Item) => boolean);
  /** What edits a cell: one of ours, or an element with a `value` that a function makes. By default, what suits the value. */
  editor?: 'text' | 'number' | 'checkbox' | 'popup' | ((item: Item) => HTMLElement);
  /** The choices of a pop-up editor: values, or objects with `value` and `label`. */
  options?: readonly unknown[];
  /** Compares two items, for ascending order. */
  compare?(a: Item, b: Item): number;
  /** Gives a cell's content: text, a node or a Lit template. Text is never read as markup. */
  render?(item: Item): unknown;
}

export type AquaSortDetail = Sort;

export const narrowest = 24;
export const widest = 2000;
/** The least width of a column that has none of its own. */
const usualWidth = 90;
const mostColumns = 200;
const editors = ['text', 'number', 'checkbox', 'popup'];
const nameKeys = ['name', 'label'];

function checkedColumns(columns: unknown): Column<unknown>[] {
  const where = '<aqua-table> columns';
  const hasKey = (column: unknown): boolean => typeof fieldOf(column, 'key') === 'string';
  expectThat(
    Array.isArray(columns) && columns.every(hasKey),
    where,
    'an array of objects that each have a `key`',
    columns,
  );
  if (columns.length > mostColumns)
    throw new RangeError(`<aqua-table> takes at most ${mostColumns} columns, but got ${columns.length}.`);
  for (const { editable, editor, options } of columns) {
    if (!editable) continue;
    const isKnown = editor == null || typeof editor === 'function' || editors.includes(editor);
    expectThat(isKnown, where, `an \`editor\` that is a function or one of ${editors.join(', ')}`, editor);
    expectThat(Array.isArray(options) || (!options && editor !== 'popup'), where, '`options` in an array', options);
  }
  return columns.map((column) => ({ ...column }));
}

/** What throws leaves its rows in their order. Ties do too, whichever the direction. */
export function sorterFor(column: Column<unknown>, { direction }: Sort, locale: string | undefined): Sorter {
  const sign = direction === 'descending' ? -1 : 1;
  const compare = (a: unknown, b: unknown): number => {
    // As `Array.prototype.sort` does, spare the comparison what is undefined.
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    try {
      return sign * (column.compare?.(a, b) ?? 0) || 0;
    } catch {
      return 0;
    }
  };
  const sorter = column.compare
    ? sorterByComparing(compare)
    : sorterByValue((item) => fieldOf(item, column.key), sign, locale);
  return (items, keyOf, last) => {
    try {
      return sorter(items, keyOf, last);
    } catch {
      return { items, values: items, order: [...items.keys()] };
    }
  };
}

/** A table's columns as the user has sized and ordered them. A column's id is its key, made unique if need be. */
export class Columns {
  /** In the order in which they show. */
  ids: readonly string[] = [];
  list: Column<unknown>[] = [];
  #given = new Map<string, Column<unknown>>();
  /** The user's widths. Each holds until the column is given another than it had then. */
  readonly #widths = new Map<string, { given?: number; chosen?: number }>();
  #nameId?: string;

  /** The user's order holds unless the columns are given in another order than before. */
  take(columns: unknown): void {
    const given = new Map<string, Column<unknown>>();
    for (const column of checkedColumns(columns)) {
      let id = column.key;
      while (given.has(id)) id += '\0';
      given.set(id, column);
      if (this.#widths.get(id)?.given !== column.width) this.#widths.delete(id);
    }
    const isInBoth = (id: string): boolean => given.has(id) && this.#given.has(id);
    const givenIds = [...given.keys()];
    const isSameOrder = sameValues(givenIds.filter(isInBoth), [...this.#given.keys()].filter(isInBoth));
    const ids = isSameOrder ? this.ids.filter(isInBoth) : [];
    let place = 0;
    for (const id of givenIds) {
      if (!ids.includes(id)) ids.splice(place, 0, id);
      place = ids.indexOf(id) + 1;
    }
    this.#given = given;
    this.arrange(ids);
  }

  arrange(ids: readonly string[]): void {
    this.ids = ids;
    this.list = ids.flatMap((id) => {
      const column = this.#given.get(id);
      const width = this.#widths.get(id);
      if (!column) return [];
      return width ? { ...column, width: width.chosen } : column;
    });
  }

  get(id: string | undefined): Column<unknown> | undefined {
    return id === undefined ? undefined : this.list[this.ids.indexOf(id)];
  }

  setWidth(id: string, chosen: number | undefined): void {
    this.#widths.set(id, { given: this.#given.get(id)?.width, chosen });
    this.arrange(this.ids);
  }

  /** The column that holds the names. Without a sign of it in the columns, an item shows which have text. */
  nameIdFor(sample: unknown): string | undefined {
    const given = [...this.#given];
    const find = (test: (column: Column<unknown>) => unknown): string | undefined =>
      given.find(([, column]) => test(column))?.[0];
    const hasText = ({ key, render, editor }: Column<unknown>): boolean => {
      const type = typeof fieldOf(sample, key);
      return render ? type === 'string' : type !== 'boolean' && editor !== 'checkbox';
    };
    if (this.#nameId !== undefined && !this.#given.has(this.#nameId)) this.#nameId = undefined;
    if (sample !== undefined) this.#nameId ??= find(hasText);
    const named = nameKeys.find((key) => this.#given.has(key));
    return find(({ primary }) => primary) ?? named ?? this.#nameId ?? given[0]?.[0];
  }

  get template(): string {
    return this.list.map(({ width }) => (width ? `${width}px` : `minmax(${usualWidth}px,1fr)`)).join(' ');
  }

  get leastWidth(): number {
    return this.list.reduce((sum, { width }) => sum + (width || usualWidth), 0);
  }
}

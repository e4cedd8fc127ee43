import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { localeOf } from '../../core/locale.js';
import { setAttribute } from '../../core/tree.js';
import { fieldOf, isBranch, isObject, textOf } from '../rows/items.js';
import { Notice } from '../rows/loading.js';
import type { Rows } from '../rows/rows.js';
import type { Attention, Content } from '../view/content.js';
import type { LineOf } from '../view/copying.js';
import type { ItemView } from '../view/item-view.js';
import type { RowElement } from '../view/row-element.js';
import type { CellEditing } from './cell-editing.js';
import { cellText } from './cell-editors.js';
import type { Column, Columns } from './columns.js';

function rendered(column: Column<unknown>, item: unknown): unknown {
  try {
    return column.render?.(item);
  } catch (error) {
    console.warn(`<aqua-table>: the renderer of column "${column.key}" failed.`, error);
    return nothing;
  }
}

/** What a table's rows and cells hold. */
export class TableRows {
  /** Some items have children, which makes it an outline. */
  isTree = false;
  readonly #view: ItemView;
  readonly #columns: Columns;
  readonly #editing: CellEditing;
  #surveyed?: { rows: Rows; columns: unknown };
  #nameId?: string;
  #locale?: string;
  #hasEditors = false;

  constructor(view: ItemView, columns: Columns, editing: CellEditing) {
    this.#view = view;
    this.#columns = columns;
    this.#editing = editing;
  }

  /** The column that has the names, with their pictures and triangles. */
  get nameId(): string | undefined {
    this.survey();
    return this.#nameId;
  }

  /** Finds out what holds for all the rows, if they or the columns have changed. */
  survey(): void {
    const { host, model } = this.#view;
    const { rows } = model;
    const { list } = this.#columns;
    if (this.#surveyed?.rows === rows && this.#surveyed.columns === list) return;
    if (this.#surveyed?.rows !== rows) this.isTree = (this.isTree && rows.isPartial) || rows.findIndex(isBranch) >= 0;
    this.#surveyed = { rows, columns: list };
    this.#nameId = this.#columns.nameIdFor(rows.firstItem);
    this.#locale = localeOf(host);
    this.#hasEditors = list.some(({ editable }) => editable);
  }

  nameOf(item: unknown): string {
    const column = this.#columns.get(this.nameId);
    return !isObject(item) ? textOf(item) : column ? cellText(column, item, this.#locale) : '';
  }

  draw(row: RowElement, attention: Attention): void {
    const { rows } = this.#view.model;
    const { index, item } = row;
    const { ids, list } = this.#columns;
    row.set({ 'aria-rowindex': index + 2 });
    if (this.isTree || row.element.hasAttribute('aria-level')) {
      const tree = this.isTree && rows.nestingAt(index);
      row.element.style.setProperty('--_depth', String(tree && tree.depth));
      row.set({
        'aria-level': tree && tree.depth + 1,
        'aria-posinset': tree && tree.position,
        'aria-setsize': tree && tree.siblings,
        'aria-expanded': tree && isBranch(item) && String(tree.open),
      });
    }
    const cells = row.cellsFor(item instanceof Notice ? noticeLanes : ids, attention.focused);
    let at = 0;
    for (const [id, cell] of cells) {
      const column = item instanceof Notice ? undefined : list[at++];
      const isRich = column ? this.#fill(cell, row, id, column, attention) : this.#fillName(cell, row);
      this.#mark(cell.element, index, id, column, isRich);
    }
  }

  /** Says whether the cell holds more than text. */
  #fill(cell: Content, row: RowElement, id: string, column: Column<unknown>, attention: Attention): boolean {
    const { item, index } = row;
    const { editing, shown } = this.#view;
    const isName = id === this.#nameId;
    const edit = editing.current?.mark.index === index ? editing.current : undefined;
    const wrap = (content: unknown): unknown => (isName ? this.#afterTwisty(item, content) : content);
    const inputs = [row.version, shown.edition, fieldOf(item, column.key), column.render, column.options, this.#locale];
    if (edit?.lane === id) cell.show(wrap(edit.box));
    else if (isName && edit && edit.lane === undefined) this.#fillName(cell, row);
    else if (column.render)
      cell.showFrom([...inputs, isName && this.isTree], () => rendered(column, item), attention, wrap);
    else if (column.editable && this.#editing.kindAt(index, id) === 'checkbox')
      cell.show(wrap(this.#renderCheckbox(row, id, column)));
    else if (isName) this.#fillName(cell, row);
    else {
      cell.showFrom(inputs, () => cellText(column, item, this.#locale), attention);
      return false;
    }
    return true;
  }

  #fillName(cell: Content, row: RowElement): true {
    cell.show(this.#afterTwisty(row.item, this.#view.renderName(row)));
    setAttribute(cell.element, 'aria-label', this.#view.spokenName(row));
    return true;
  }

  #afterTwisty(item: unknown, content: unknown): unknown {
    // prettier-ignore
    return this.isTree ? html`<span class=${isBranch(item) ? 'triangle' : 'leaf'}></span>${content}` : content;
  }

  /** A checkbox needs no opening. It shows the item's value, whatever was clicked. */
  #renderCheckbox(row: RowElement, id: string, column: Column<unknown>): unknown {
    return html`
      <aqua-checkbox
        size="small"
        tabindex="-1"
        aria-label=${column.label || column.key}
        .checked=${live(!!fieldOf(row.item, column.key))}
        @change=${() => this.#editing.toggle(this.#view.model.rows.find(row), id)}
      ></aqua-checkbox>
    `;
  }

  #mark(cell: HTMLElement, index: number, id: string, column: Column<unknown> | undefined, isRich: boolean): void {
    const { model } = this.#view;
    const selected = !!model.lanes && model.isSelected(index, column && id);
    const isFocused = index === model.active && id === model.lane;
    const classes = `${column?.align ?? ''}${isRich ? ' rich' : ''}${isFocused ? ' focused' : ''}${selected ? ' selected' : ''}`;
    if (cell.className !== classes) cell.className = classes;
    // Orca tells of a change only in a cell's state, not in its row's.
    setAttribute(cell, 'aria-expanded', id === this.#nameId ? cell.parentElement?.ariaExpanded : null);
    setAttribute(cell, 'aria-selected', model.lanes && String(selected));
    setAttribute(cell, 'aria-readonly', this.#hasEditors ? String(!this.#editing.canEdit(index, id)) : null);
  }

  /** For Copy: the columns that have anything selected, with a blank for each cell of them that is not. */
  liner(): LineOf {
    const { selection, keyOf } = this.#view.model;
    const lanes = this.#columns.ids.filter((id) => !selection.inLane(id).isEmpty);
    const columns = lanes.map((id) => ({ id, column: this.#columns.get(id), rows: selection.inLane(id) }));
    return (item, index) =>
      columns.map(({ id, column, rows }) => {
        if (!column || !rows.has(keyOf(item), index)) return '';
        const shown = rendered(column, item);
        if (typeof shown === 'string' || typeof shown === 'number') return String(shown);
        return id === this.#nameId ? this.nameOf(item) : cellText(column, item, this.#locale);
      });
  }
}

/** A notice has one cell, as wide as the row. */
const noticeLanes = ['\0notice'];

import { type TemplateResult, html } from 'lit';
import { Naming } from '../../behaviors/forms/naming.js';
import { Children } from '../../behaviors/observers/children.js';
import { choice } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emit, originOf } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { localeOf } from '../../core/locale.js';
import { sameValues } from '../rows/items.js';
import type { Loader } from '../rows/loading.js';
import type { Lane } from '../rows/selection.js';
import { DataView } from '../view/data-view.js';
import { ItemView } from '../view/item-view.js';
import { ViewInput } from '../view/view-input.js';
import { CellEditing } from './cell-editing.js';
import { type Column, Columns, type Sort, sorterFor } from './columns.js';
import { type TableMarkup, readTable, tableChanges } from './plain-table.js';
import { TableHeader } from './table-header.js';
import { TableKeys } from './table-keys.js';
import { TableRows } from './table-rows.js';
import { tableStyles } from './table.styles.js';

export interface TableCell {
  item: unknown;
  /** The column's key. */
  key: string;
}

/**
 * A table whose columns sort, resize and reorder, and whose cells can be edited. Items with `children` make it an outline.
 *
 * @tag aqua-table
 * @slot - A plain `<table>`, which gives the columns and the items unless those are set.
 * @fires {CustomEvent<AquaSortDetail>} aqua-sort - The user sorted it.
 * @fires {CustomEvent<AquaEditDetail>} aqua-edit - The user entered a new value in a cell. Cancel it to keep the editor open. Bubbles.
 * @fires {CustomEvent<{columns: Column[]}>} aqua-columns-change - The user resized or moved a column.
 * @fires {CustomEvent<{item: unknown, expanded: boolean}>} aqua-toggle - The user expanded or collapsed an item.
 * @csspart header - Each column's heading.
 * @csspart column-sizer - The edge of a heading, which resizes the column.
 * @csspart cell - Each cell.
 * @cssproperty --aqua-row-height - The height of a row.
 */
export class AquaTable extends DataView {
  static override styles = tableStyles;
  static override properties = {
    columns: { attribute: false, noAccessor: true },
    sort: { attribute: false, noAccessor: true },
    loadChildren: { attribute: false, noAccessor: true },
  };

  /** With `cells`, the user selects cells. If it is also `multiple`, a click on a heading selects the column. */
  @choice('rows', 'cells') selects!: 'rows' | 'cells';

  /** @internal */
  readonly view: ItemView = new ItemView(this, {
    isGrid: true,
    nameOf: (item) => this.#rows.nameOf(item),
    drawRow: (row, attention) => this.#rows.draw(row, attention),
  });

  readonly #columns = new Columns();
  readonly #header = new TableHeader(this, this.#columns);
  readonly #editing = new CellEditing(this.view, this.#columns);
  readonly #rows: TableRows = new TableRows(this.view, this.#columns, this.#editing);
  #givenColumns: unknown;
  #markup?: TableMarkup;
  /** What the present sorter was made from. */
  #sortedBy = '';
  #compare: unknown;

  constructor() {
    super();
    const keys = new TableKeys({
      view: this.view,
      columns: this.#columns,
      header: this.#header,
      rows: this.#rows,
      editing: this.#editing,
      toggle: (index) => this.#toggle(index),
    });
    new ViewInput(this.view, {
      key: (event, shared) => keys.down(event, shared),
      laneAt: (point) => this.#laneAt(point),
      edit: (index, lane) => this.#editing.start(index, lane),
      liner: () => this.#rows.liner(),
    });
    new Children(this, tableChanges, () => this.#readMarkup());
    new Naming(this, '.scroller', () => this.label || (this.#markup?.caption ?? ''));
  }

  /** The columns, as the user has sized and ordered them. That lasts until they are given in another width or order. */
  get columns(): Column[] {
    return this.#columns.list;
  }

  set columns(columns: readonly Column[]) {
    if (columns === this.#givenColumns) return;
    this.#takeColumns(columns);
    this.#givenColumns = columns;
  }

  /** The column that orders the rows, and its direction. Null leaves them as given. */
  get sort(): Sort | null {
    return this.view.source.sort;
  }

  set sort(sort: Sort | null) {
    expectThat(!sort || typeof sort.key === 'string', '<aqua-table> sort', 'null, or a `key` and a `direction`', sort);
    this.#sortedBy = '';
    this.#sortBy(
      sort ? { key: sort.key, direction: sort.direction === 'descending' ? 'descending' : 'ascending' } : null,
    );
  }

  /** Gives the children of an item whose `children` is `true`, as an array or a promise of one. */
  get loadChildren(): Loader | undefined {
    return this.view.model.outline.loadChildren;
  }

  set loadChildren(load: Loader | undefined) {
    expectThat(!load || typeof load === 'function', '<aqua-table> loadChildren', 'a function', load);
    this.view.model.outline.loadChildren = load;
  }

  /** The selected cells, row by row. */
  get selectedCells(): TableCell[] {
    const { selection, selectedEntries, keyOf } = this.view.model;
    const { ids, list } = this.#columns;
    return selectedEntries.flatMap(({ item, index }) =>
      list.flatMap(({ key }, at) => (selection.inLane(ids[at]).has(keyOf(item), index) ? { item, key } : [])),
    );
  }

  /** The keys of the columns that are selected whole. Rows that come later are selected in them too. */
  get selectedColumns(): string[] {
    const { ids, list } = this.#columns;
    return list.flatMap(({ key }, at) => (this.#header.isSelected(ids[at] ?? key) ? key : []));
  }

  /** Shows an item's children. */
  expand(item: unknown): void {
    this.view.model.change(() => this.view.model.outline.setExpanded(item, true));
  }

  /** Hides an item's children. */
  collapse(item: unknown): void {
    this.view.model.change(() => this.view.model.outline.setExpanded(item, false));
  }

  /** Starts editing an item's cell in the column with this key, or else its first that can be edited. */
  edit(item: unknown, key?: string): void {
    const { model } = this.view;
    const index = model.rows.find({ key: model.keyOf(item), index: model.active });
    expectThat(key === undefined || this.#columns.get(key), '<aqua-table> edit()', 'the key of a column', key);
    this.#editing.start(index, key ?? this.#editing.lanesOf(index)[0]);
  }

  #takeColumns(columns: unknown): void {
    this.#columns.take(columns);
    this.#sortBy(this.sort);
    this.#followLanes();
    this.requestUpdate();
  }

  #sortBy(sort: Sort | null): void {
    const column = this.#columns.list.find(({ key }) => key === sort?.key);
    const sortedBy = JSON.stringify([sort, !!column]);
    // A framework may give equal columns at every render, which need no new sort.
    if (sortedBy === this.#sortedBy && column?.compare === this.#compare) return;
    this.#sortedBy = sortedBy;
    this.#compare = column?.compare;
    this.view.sortBy(sort, sort && column ? sorterFor(column, sort, localeOf(this)) : undefined);
  }

  #readMarkup(): void {
    const table = this.querySelector<HTMLTableElement>(':scope > table');
    const before = this.#markup;
    if (!table && !before) return;
    this.#markup = table ? readTable(table) : undefined;
    const { columns = [], items = [] } = this.#markup ?? {};
    if (!this.#givenColumns) this.#takeColumns(columns);
    // Items that were set take the place of the markup's.
    if (sameValues(this.items, before?.items ?? [])) this.items = items;
  }

  /** Keeps the model's columns those that there are. */
  #followLanes(): void {
    const { model } = this.view;
    const { ids } = this.#columns;
    model.lanes = this.selects === 'cells' ? ids : undefined;
    if (!ids.length) return;
    if (!this.#columns.get(model.lane)) model.lane = model.lanes?.[0];
    model.selection = model.lanes ? model.selection.within(ids) : model.selection;
  }

  /** Where rows are selected, only a cell that can be edited takes the keys from a click. */
  #laneAt(point: Point): Lane {
    const isEditable = this.#columns.list.some(({ editable }) => editable);
    const lane = this.view.model.lanes || isEditable ? this.#header.laneAt(point) : undefined;
    return this.view.model.lanes || this.#columns.get(lane)?.editable ? lane : undefined;
  }

  #toggle(index: number): void {
    const { model } = this.view;
    const item = model.rows.at(index);
    const expanded = !model.rows.nestingAt(index).open;
    const selectedBefore = model.selectedItems.length;
    if (expanded) this.expand(item);
    else this.collapse(item);
    // What is selected in a closed folder does not count.
    if (model.selectedItems.length !== selectedBefore) this.view.tellOfSelection();
    emit(this, 'aqua-toggle', { item, expanded });
  }

  #onClick(event: Event): void {
    const index = this.view.indexOf(event);
    if (index < 0 || !originOf(event).matches('.item > * > .triangle:first-child')) return;
    this.view.model.act(index, 'move');
    this.#toggle(index);
  }

  protected override attributeChanged(): void {
    this.#followLanes();
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const { rows } = view.model;
    const { list, template, leastWidth } = this.#columns;
    const sorted = list.findIndex(({ key }) => key === this.sort?.key);
    this.#followLanes();
    this.#rows.survey();
    return html`
      <div class="view text" .style=${`--_columns:${template};--_least:${leastWidth}px;--_sorted:${sorted + 1}`}>
        <div class="field scrolling" part="field">
          <div
            class="scroller"
            role=${this.#rows.isTree ? 'treegrid' : 'grid'}
            tabindex="0"
            aria-rowcount=${rows.isCounted ? rows.length + 1 : -1}
            aria-colcount=${list.length}
            aria-multiselectable=${this.multiple}
            @click=${this.#onClick}
          >
            ${this.#header.render()}${view.shown.content}
          </div>
          ${view.renderFurniture()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}

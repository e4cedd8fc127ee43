import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { focusFirst, focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { expectThat } from '../../core/errors.js';
import { emit } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { fieldOf, isBranch, textOf } from '../rows/items.js';
import { type Loader, Notice } from '../rows/loading.js';
import { DataView } from '../view/data-view.js';
import { ItemView } from '../view/item-view.js';
import { ViewInput } from '../view/view-input.js';
import { type Column, type Sort, checkedColumns, sorterFor } from './columns.js';
import { TableHeader } from './table-header.js';
import { TableKeys } from './table-keys.js';
import { tableStyles } from './table.styles.js';

function cellContent(column: Column<unknown>, item: unknown): unknown {
  try {
    return column.render?.(item);
  } catch (error) {
    console.warn(`<aqua-table>: the renderer of column "${column.key}" failed.`, error);
    return nothing;
  }
}

/**
 * A table whose columns sort, resize and reorder. Items with `children` make it an outline.
 *
 * @tag aqua-table
 * @fires {CustomEvent<AquaSortDetail>} aqua-sort - The user sorted it.
 * @fires {CustomEvent<{columns: Column[]}>} aqua-columns-change - The user resized or moved a column.
 * @fires {CustomEvent<{item: unknown, expanded: boolean}>} aqua-toggle - The user expanded or collapsed an item.
 * @csspart field - The frame.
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

  protected readonly view: ItemView = new ItemView(this, {
    nameOf: (item) => textOf(fieldOf(item, this.#nameKey) ?? (Object(item) === item ? '' : item), this.#locale),
  });
  readonly #header = new TableHeader(this);
  readonly #keys = new TableKeys(this.view, this.#header, (item, expanded) => this.#toggle(item, expanded));
  readonly #input: ViewInput = new ViewInput(this.view, { key: (event) => this.#keys.down(event, this.#input.keys) });
  #given: unknown;
  #sort: Sort | null = null;
  /** The column that was first when the columns were given. It has the icons, the triangles and the name. */
  #nameKey = '';
  #locale?: string;
  #tree?: { roots: unknown[]; is: boolean };
  #focused?: HTMLElement;

  constructor() {
    super();
    new Naming(this, '.scroller', () => this.label);
  }

  /** The columns, as the user has sized and ordered them. */
  get columns(): Column[] {
    return this.#header.columns;
  }

  set columns(columns: readonly Column[]) {
    // A framework may set the same array at every render, which must not undo the user's arrangement.
    if (columns === this.#given) return;
    this.#header.columns = checkedColumns(columns);
    this.#given = columns;
    if (!columns.some(({ key }) => key === this.#nameKey)) this.#nameKey = columns[0]?.key ?? '';
    this.sort = this.#sort;
  }

  /** The column that orders the rows, and its direction. Null leaves them as given. */
  get sort(): Sort | null {
    return this.#sort;
  }

  set sort(sort: Sort | null) {
    expectThat(!sort || typeof sort.key === 'string', '<aqua-table> sort', 'null, or a `key` and a `direction`', sort);
    const { model } = this.view;
    const column = this.#header.columns.find(({ key }) => key === sort?.key);
    this.#sort = sort
      ? { key: sort.key, direction: sort.direction === 'descending' ? sort.direction : 'ascending' }
      : null;
    model.change(() => model.outline.sortBy(column && sorterFor(column, this.#sort as Sort, localeOf(this))), true);
  }

  /** Gives the children of an item whose `children` is `true`, as an array or a promise of one. */
  get loadChildren(): Loader | undefined {
    return this.view.model.outline.load;
  }

  set loadChildren(load: Loader | undefined) {
    expectThat(!load || typeof load === 'function', '<aqua-table> loadChildren', 'a function', load);
    this.view.model.outline.load = load;
  }

  /** Shows an item's children. */
  expand(item: unknown): void {
    this.view.model.change(() => this.view.model.outline.setExpanded(item, true));
  }

  /** Hides an item's children. */
  collapse(item: unknown): void {
    this.view.model.change(() => this.view.model.outline.setExpanded(item, false));
  }

  #toggle(item: unknown, expanded: boolean): void {
    if (expanded) this.expand(item);
    else this.collapse(item);
    emit(this, 'aqua-toggle', { item, expanded });
  }

  #onClick(event: Event): void {
    const { model } = this.view;
    const index = this.view.indexOf(event);
    if (!(event.target as Element).matches('.triangle')) return;
    model.act(index, 'move');
    this.#toggle(model.rows[index], !model.outline.nestingAt(index).open);
  }

  #onFocusIn(event: FocusEvent): void {
    const index = this.view.indexOf(event);
    if (index >= 0 && index !== this.view.model.active) this.view.model.act(index, 'move');
  }

  protected override willUpdate(): void {
    const { roots } = this.view.model.outline;
    if (this.#tree?.roots !== roots) {
      this.#tree = { roots, is: roots.some(isBranch) };
      this.#locale = localeOf(this);
    }
    this.#focused = this.hasUpdated && hasFocusWithin(this) ? focusedElement(this.ownerDocument) : undefined;
  }

  // A row that moves in the tree loses focus, and one that is removed cannot keep it.
  protected override updated(): void {
    if (this.#focused && !hasFocusWithin(this)) focusFirst([this.#focused, this.view.viewport.scroller]);
    this.#focused = undefined;
  }

  #renderCell(column: Column<unknown>, at: number, index: number): TemplateResult {
    const { view } = this;
    const { rows, active, outline } = view.model;
    const item = rows[index];
    const focused = index === active && at === this.#keys.column;
    const named = column.key === this.#nameKey;
    const custom = column.render && !(item instanceof Notice) && !(named && view.renaming.active && index === active);
    let content: unknown;
    if (custom) content = guard([item, column.render, outline.roots], () => cellContent(column, item));
    else content = named ? view.renderName(index) : textOf(fieldOf(item, column.key), this.#locale);
    const twisty =
      named && this.#tree?.is
        ? html`
            <span class=${isBranch(item) ? 'triangle' : 'leaf'}></span>
          `
        : nothing;
    const classes = `${column.align ?? ''}${named || custom ? ' rich' : ''}${focused ? ' focused' : ''}`;
    // prettier-ignore
    return html`<div role="gridcell" part="cell" id=${focused ? `cell-${index}-${at}` : nothing} class=${classes}>${twisty}${content}</div>`;
  }

  #renderRow(index: number): TemplateResult {
    const { view } = this;
    const { rows, outline } = view.model;
    const item = rows[index];
    const tree = this.#tree?.is ? outline.nestingAt(index) : undefined;
    const columns = item instanceof Notice ? [{ key: this.#nameKey, label: '' }] : this.#header.columns;
    const cells = columns.map((column, at) => this.#renderCell(column, at, index));
    return view.renderRow(index, cells, { inGrid: true, tree });
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const { rows, active, keyOf } = view.model;
    const { indexes } = view;
    const header = this.#header;
    const { column } = this.#keys;
    const seen = new Set<unknown>();
    const uniqueKey = (index: number): unknown =>
      seen.size < seen.add(keyOf(rows[index])).size ? keyOf(rows[index]) : Symbol();
    // Plain rows are reused for speed. Rows that can hold controls stay with their items.
    const keyed = view.renaming.active || header.columns.some(({ render }) => render);
    const sorted = header.columns.findIndex(({ key }) => key === this.#sort?.key);
    const inCell = column >= 0 && column < header.columns.length && !(rows[active] instanceof Notice);
    return html`
      <div
        class="view text"
        .style=${`--_columns:${header.template};--_least:${header.leastWidth}px;--_sorted:${sorted + 1}`}
      >
        <div class="field scrolling" part="field">
          <div
            class="scroller"
            role=${this.#tree?.is ? 'treegrid' : 'grid'}
            tabindex="0"
            aria-rowcount=${rows.length + 1}
            aria-colcount=${header.columns.length}
            aria-multiselectable=${this.multiple}
            aria-activedescendant=${active < 0 ? nothing : inCell ? `cell-${active}-${column}` : `row-${active}`}
            @click=${this.#onClick}
            @focusin=${this.#onFocusIn}
            @pointerdown=${() => (this.#keys.column = -1)}
          >
            ${header.render()}
            <div class="content" .style=${view.viewport.contentStyle}>
              ${repeat(indexes, keyed ? uniqueKey : (_, place) => place, (index) => this.#renderRow(index))}
            </div>
          </div>
          ${view.bars.render()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}

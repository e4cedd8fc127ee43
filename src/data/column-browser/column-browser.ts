import { type TemplateResult, html, nothing, render } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { number, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emit, emitEdit, listen, originOf } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import type { AquaList } from '../list/list.js';
import { checkedItems, fieldOf, labelOf } from '../rows/items.js';
import type { Loader } from '../rows/loading.js';
import type { ItemLoader } from '../view/item-source.js';
import type { ItemView } from '../view/item-view.js';
import { ViewProperties } from '../view/view-properties.js';
import { columnBrowserStyles } from './column-browser.styles.js';
import { ColumnPath } from './column-path.js';

const narrowest = 80;
const widest = 600;

/** A control in the preview is not changing the selection. */
const stopPropagation = (event: Event): void => event.stopPropagation();

/**
 * A hierarchy as columns, each showing what is in the item selected in the one before. What it says and does of rows
 * and their selection is of the last column that has any selected.
 *
 * @tag aqua-column-browser
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @fires {CustomEvent<RowRange & {folder: unknown}>} aqua-range-change - Other rows show in the column of `folder`, which is undefined for the first.
 * @csspart column - Each column.
 * @csspart column-sizer - The edge of a column, which resizes them.
 * @csspart preview - The preview column.
 */
export class AquaColumnBrowser extends ViewProperties {
  static override styles = columnBrowserStyles;
  static override properties = {
    loadChildren: { attribute: false },
    preview: { attribute: false },
    path: { attribute: false, noAccessor: true },
  };

  /** Names it for assistive technology. */
  @text() label!: string;
  /** The width of a column, in px. */
  @number(170) columnWidth!: number;

  /** Gives the children of an item whose `children` is `true`, as an array or a promise of one. */
  declare loadChildren?: Loader;
  /** Gives the preview of a selected item that has no children: text, a node or a Lit template. */
  declare preview?: (item: never) => unknown;

  readonly #bars = new ScrollBars(this, { always: () => 'horizontal' });
  readonly #path: ColumnPath = new ColumnPath(this, () => this.#makeList());
  #hadFocus = false;
  #shownLength = 0;
  /** How many columns lie before the edge that is being dragged, all of which grow. */
  #dragged = 1;

  constructor() {
    super();
    new Naming(this, '.scroller', () => this.label);
    this.#path.first.view.onNewRows.push(() => this.loadItems && this.#path.follow());
  }

  /** @internal */
  get view(): ItemView {
    this.flush();
    return this.#path.deepest.view;
  }

  /** The items of the first column. Setting them loads the open folders again, and keeps the path where it still leads. */
  get items(): unknown[] {
    return this.#path.first.items;
  }

  set items(items: readonly unknown[]) {
    this.#path.first.items = checkedItems(items, '<aqua-column-browser> items');
    this.#path.renew();
  }

  /** Gives some of the first column's items, in place of `items`, as they come into view. */
  override get loadItems(): ItemLoader | undefined {
    return this.#path.first.loadItems;
  }

  override set loadItems(load: ItemLoader | undefined) {
    this.#path.first.loadItems = load;
    this.#path.follow();
  }

  /** The one selected item of each column. It can be set before the columns have loaded. */
  get path(): unknown[] {
    return this.#path.levels.flatMap(({ list: { selectedItems } }) =>
      selectedItems.length === 1 ? selectedItems : [],
    );
  }

  set path(path: readonly unknown[]) {
    expectThat(Array.isArray(path), '<aqua-column-browser> path', 'an array of items', path);
    this.#path.goTo(path.map((item) => [item]));
  }

  /** The selected items of the last column that has any. None while that column is being loaded again. */
  get selectedItems(): unknown[] {
    return this.#path.pending ? [] : this.#path.deepest.selectedItems;
  }

  set selectedItems(items: readonly unknown[]) {
    const path = this.#path;
    const given = checkedItems(items, '<aqua-column-browser> selectedItems');
    const folders = path.foldersAbove(given[0]);
    const { list, branch } = path.levels[folders.length] ?? {};
    if (list && branch?.item === folders.at(-1)) {
      list.selectedItems = given;
      path.choose(list);
    } else path.goTo([...folders.map((folder) => [folder]), given]);
  }

  /** Selects every item of a column, if it is `multiple`. */
  selectAll(): void {
    const { deepest } = this.#path;
    deepest.selectAll();
    this.#path.choose(deepest);
  }

  /** Loads what was loaded again. The path, each column's place and a rename stay. */
  override refresh(): void {
    this.#path.first.refresh();
    if (!this.loadItems) this.#path.renew();
  }

  override focus(options?: FocusOptions): void {
    this.view.host.focus(options);
  }

  #makeList(): AquaList {
    const list = this.ownerDocument.createElement('aqua-list');
    const folder = (): unknown => this.#path.levels[this.#path.depthOf(list)]?.branch?.item;
    // A folder cannot go into its own column, nor into any beyond.
    const leadsHere = (item: unknown): boolean =>
      this.#path.levels.slice(0, this.#path.depthOf(list) + 1).some(({ branch }) => branch?.item === item);
    Object.assign(list, { part: 'column', borderless: true, items: [] });
    list.accepts = (item, target) => !leadsHere(item) && !!this.accepts?.(item, target ?? folder());
    listen(list, {
      input: (event) => {
        event.stopPropagation();
        this.#choose(list);
      },
      // A click on a folder of the path leaves its selection as it is, yet it must close what is beyond.
      click: () => this.#path.depthOf(this.#path.deepest) > this.#path.depthOf(list) && this.#choose(list),
      keydown: (event) => this.#onKeyDown(event, list),
    });
    list.addEventListener('aqua-drop', (event) => (Object(fieldOf(event, 'detail')).target ??= folder()));
    for (const type of ['aqua-drag-end', 'aqua-range-change'])
      list.addEventListener(type, (event) =>
        emit(this, type, { ...Object(fieldOf(event, 'detail')), folder: folder() }),
      );
    this.#passOnSettings(list);
    return list;
  }

  #passOnSettings(list: AquaList): void {
    const { multiple, renamable, draggableItems, itemKey, container } = this;
    Object.assign(list, {
      multiple,
      renamable,
      draggableItems,
      itemKey: itemKey || 'id',
      container: container ?? this,
    });
  }

  #choose(list: AquaList): void {
    this.#path.choose(list);
    emitEdit(this);
  }

  #onKeyDown(event: KeyboardEvent, list: AquaList): void {
    const step = event.altKey ? 0 : arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    const next = this.#path.levels[this.#path.depthOf(list) + step]?.list;
    if (!step || !next || originOf(event) !== list.view.scroller) return;
    event.preventDefault();
    const { model } = next.view;
    const first = model.rows.findIndex((_, index) => model.canSelect(index));
    const chosen = step < 0 ? list : next;
    if (step < 0 || first >= 0) {
      chosen.selectedIndex = step < 0 ? -1 : first;
      this.#choose(chosen);
    }
    next.focus();
  }

  readonly #resize = resizer({
    get: () => this.columnWidth,
    set: (width) => (this.columnWidth = clamp(Math.round(width), narrowest, widest)),
    growth: ({ x }) => Math.trunc((isRtl(this) ? -x : x) / this.#dragged),
  });

  protected override attributeChanged(name: string): void {
    const { levels, first } = this.#path;
    for (const { list } of levels) this.#passOnSettings(list);
    first.itemCount = this.itemCount;
    first.loading = this.loading;
    // A framework may set the path before it says what the key is.
    if (name === 'item-key') this.#path.goTo();
  }

  protected override willUpdate(): void {
    const slots = html`
      <slot name="empty" slot="empty"></slot>
      <slot name="loading" slot="loading">${say(this, 'Loading…')}</slot>
    `;
    this.#hadFocus = this.hasUpdated && hasFocusWithin(this);
    render(slots, this.#path.first);
    for (const { list, branch } of this.#path.levels) {
      this.#passOnSettings(list);
      list.ariaLabel = branch ? labelOf(branch.item) : this.label || say(this, 'Name');
    }
  }

  protected override updated(): void {
    const { scroller } = this.#bars;
    const { length } = scroller.firstElementChild?.children ?? [];
    if (length > this.#shownLength) scroller.scrollLeft = (isRtl(this) ? -1 : 1) * scroller.scrollWidth;
    this.#shownLength = length;
    // The column that had focus has closed.
    if (this.#hadFocus && !hasFocusWithin(this)) this.focus({ preventScroll: true });
  }

  #renderColumn(list: AquaList, depth: number): TemplateResult {
    const resize = (event: PointerEvent | KeyboardEvent): void => {
      this.#dragged = event.type === 'keydown' ? 1 : depth + 1;
      this.#resize(event);
    };
    return html`
      ${list}
      <div
        part="column-sizer"
        role="separator"
        tabindex=${depth === this.#path.levels.length - 1 ? 0 : -1}
        aria-label=${say(this, 'Resize')}
        aria-orientation="vertical"
        aria-valuenow=${this.columnWidth}
        aria-valuemax=${widest}
        @pointerdown=${resize}
        @keydown=${resize}
      ></div>
    `;
  }

  #renderPreview(item: unknown): TemplateResult {
    const make = (): unknown => (this.preview ? Reflect.apply(this.preview, this, [item]) : labelOf(item));
    return html`
      <div part="preview" role="group" aria-label=${say(this, 'Preview')} @input=${stopPropagation}>
        ${guard([item], make)}
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const { levels } = this.#path;
    const selected = levels.at(-1)?.list.selectedItems;
    return html`
      <div class="field scrolling text" part="field" .style=${`--_width:${this.columnWidth}px`}>
        <div class="scroller" role="group">
          <div class="scrolled">
            ${levels.map(({ list }, depth) => this.#renderColumn(list, depth))}
            ${selected?.length === 1 ? this.#renderPreview(selected[0]) : nothing}
          </div>
        </div>
        ${this.#bars.render()}
      </div>
    `;
  }
}

import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { flag, number, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emit, emitEdit, originOf } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaList } from '../list/list.js';
import { checkedItems, isDisabled, labelOf, traitsOf } from '../rows/items.js';
import { type Loader, Notice } from '../rows/loading.js';
import type { RowRange } from '../rows/remote.js';
import { Content } from '../view/content.js';
import type { ItemLoader } from '../view/item-source.js';
import { keepEventsIn } from '../view/view-input.js';
import type { Accepts } from '../view/view-properties.js';
import { columnBrowserStyles } from './column-browser.styles.js';
import { ColumnPath, type Level } from './column-path.js';

const narrowest = 80;
const widest = 600;

/**
 * A hierarchy as columns, each showing what is in the item selected in the one before.
 *
 * @tag aqua-column-browser
 * @slot empty - What shows when there are no items.
 * @slot loading - What shows in place of “Loading…” until there are.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @fires {CustomEvent<{item: unknown}>} aqua-invoke - An item was opened, by double-click or Return. Bubbles.
 * @fires {CustomEvent<AquaRenameDetail>} aqua-rename - The user typed a new name. Cancel it to keep the field open. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped on a folder or its column. Bubbles.
 * @fires {CustomEvent<{items: unknown[], effect: string}>} aqua-drag-end - A drag from here ended, with `move`, `copy` or `none`.
 * @fires {CustomEvent<RowRange & {folder: unknown}>} aqua-range-change - Other rows show in the column of `folder`, which is undefined for the first.
 * @csspart field - The frame.
 * @csspart column - Each column.
 * @csspart column-sizer - The edge of a column, which resizes them.
 * @csspart preview - The preview column.
 * @partsOf ScrollBars
 */
export class AquaColumnBrowser extends AquaElement {
  static override styles = columnBrowserStyles;
  static override properties = {
    loadChildren: { attribute: false },
    preview: { attribute: false },
    accepts: { attribute: false },
    container: { attribute: false },
    items: { attribute: false, noAccessor: true },
    loadItems: { attribute: false, noAccessor: true },
    path: { attribute: false, noAccessor: true },
    selectedItems: { attribute: false, noAccessor: true },
  };

  /** Names it for assistive technology. */
  @text() label!: string;
  /** More than one item of a column can be selected. */
  @flag() multiple!: boolean;
  /** The field that tells items apart when they are replaced. Without it, `id`. */
  @text() itemKey!: string;
  /** Items can be dragged. */
  @flag() draggableItems!: boolean;
  /** Items can be renamed in place, with Return, F2 or a click on a selected name. */
  @flag() renamable!: boolean;
  /** Has no frame, for a browser that fills a window. */
  @flag() borderless!: boolean;
  /** Its items are on their way. While it has none, it says so. */
  @flag() loading!: boolean;
  /** How many items `loadItems` can give. Without it, rows are added until a reply is empty. */
  @number() itemCount?: number;
  /** The width of a column, in px. */
  @number(170) columnWidth!: number;

  /** Gives the children of an item whose `children` is `true`, as an array or a promise of one. */
  declare loadChildren?: Loader;
  /** Gives the preview of a selected item that has no children: text, a node or a Lit template. */
  declare preview?: (item: never) => unknown;
  /** Says whether a dragged item, or a `File`, may be dropped on `target`: a folder, or undefined for the first column. */
  declare accepts?: Accepts;
  /** What the items are in. Drags between views of the same container move; others copy. */
  declare container?: unknown;

  readonly #bars = new ScrollBars(this, { always: () => 'horizontal' });
  readonly #path = new ColumnPath(this);
  readonly #preview = new Content(this.ownerDocument.createElement('div'), this);
  #items: unknown[] = [];
  #loadItems?: ItemLoader;
  /** The key of the item in the preview. */
  #previewed: unknown;
  /** The version of the first column's selection that its list has. */
  #toldVersion = 0;
  #hadFocus = false;
  #shownLength = 0;
  /** How many columns lie before the edge that is being dragged, all of which grow. */
  #dragged = 1;

  constructor() {
    super();
    new Naming(this, '.scroller', () => this.label);
    keepEventsIn(this.#preview.element);
    this.#preview.element.addEventListener('focusout', () => setTimeout(() => this.requestUpdate()));
  }

  /** The items of the first column. Setting them loads the open folders again, and keeps the path where it still leads. */
  get items(): unknown[] {
    return this.#path.first.branch.rows;
  }

  set items(items: readonly unknown[]) {
    this.#items = checkedItems(items, '<aqua-column-browser> items');
    if (!this.#loadItems) this.#path.setRoots(this.#items);
  }

  /** Gives some of the first column's items, in place of `items`, as they come into view. */
  get loadItems(): ItemLoader | undefined {
    return this.#loadItems;
  }

  set loadItems(load: ItemLoader | undefined) {
    expectThat(load == null || typeof load === 'function', '<aqua-column-browser> loadItems', 'a function', load);
    const wasRemote = !!this.#loadItems;
    this.#loadItems = load ?? undefined;
    this.#path.isPartial ||= !!load;
    this.requestUpdate();
    if (load || !wasRemote) return;
    this.#path.isPartial = false;
    this.#path.setRoots(this.#items);
  }

  /** The one selected item of each column. It can be set before the columns have loaded. */
  get path(): unknown[] {
    return this.#path.levels.flatMap(({ selected }) => (selected.length === 1 ? selected : []));
  }

  set path(path: readonly unknown[]) {
    expectThat(Array.isArray(path), '<aqua-column-browser> path', 'an array of items', path);
    this.#path.goTo(path.map((item) => [item]));
  }

  /** The selected items of the last column that has any. None while that column is being loaded again. */
  get selectedItems(): unknown[] {
    return this.#path.pending ? [] : [...this.#path.deepest.selected];
  }

  set selectedItems(items: readonly unknown[]) {
    const path = this.#path;
    const given = checkedItems(items, '<aqua-column-browser> selectedItems').slice(0, this.multiple ? undefined : 1);
    const holdsFirst = ({ branch }: Level): boolean =>
      branch.rows.some((item) => path.keyOf(item) === path.keyOf(given[0]));
    const level = given.length ? path.levels.findLast(holdsFirst) : path.first;
    if (level) path.choose(level, path.among(level, given));
    else path.goTo([...path.foldersAbove(given[0]).map((folder) => [folder]), given]);
  }

  /** The selected rows of that column by their places, with those that `loadItems` has not given. */
  get selectedRanges(): RowRange[] {
    return this.#deepestList?.selectedRanges ?? [];
  }

  /** Selects every item of that column, if it is `multiple`. */
  selectAll(): void {
    const list = this.#deepestList;
    const { deepest } = this.#path;
    if (!this.multiple) return;
    list?.selectAll();
    this.#path.choose(deepest, list?.selectedItems ?? deepest.branch.rows.filter((item) => !isDisabled(item)), !!list);
  }

  /** Starts renaming the item that has focus in that column. */
  rename(): void {
    this.#deepestList?.rename();
  }

  /** Scrolls an item of that column into view. */
  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    this.#deepestList?.scrollToIndex(index, align);
  }

  /** Loads what was loaded again. The path, each column's place and a rename stay. */
  refresh(): void {
    if (this.#loadItems) this.#lists[0]?.refresh();
    else this.#path.setRoots(this.#items);
  }

  override focus(options?: FocusOptions): void {
    this.#deepestList?.focus(options);
  }

  get #lists(): AquaList[] {
    return [...(this.shadowRoot?.querySelectorAll<AquaList>('.scrolled > aqua-list') ?? [])];
  }

  #listOf(level: Level | undefined): AquaList | undefined {
    this.flush();
    return level && this.#lists[this.#path.levels.indexOf(level)];
  }

  get #deepestList(): AquaList | undefined {
    return this.#listOf(this.#path.deepest);
  }

  #after(level: Level, step: number): Level | undefined {
    return this.#path.levels[this.#path.levels.indexOf(level) + step];
  }

  #choose(level: Level, selected: unknown[], byList = false): void {
    this.#path.choose(level, selected, byList);
    emitEdit(this);
  }

  #onEdit(event: Event, level: Level): void {
    const list = this.#lists[this.#path.levels.indexOf(level)];
    event.stopPropagation();
    if (list) this.#choose(level, list.selectedItems, true);
  }

  // A click on a folder of the path leaves its selection as it is, yet it must close what is beyond.
  #onClick(level: Level): void {
    if (this.#after(level, 1)?.selected.length) this.#choose(level, level.selected, true);
  }

  #onKeyDown(event: KeyboardEvent, level: Level): void {
    const step = event.altKey ? 0 : arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    const next = this.#after(level, step);
    if (!step || !next || originOf(event).role !== 'listbox') return;
    event.preventDefault();
    const first = next.branch.rows.find((item) => !isDisabled(item) && !(item instanceof Notice));
    if (step < 0) this.#choose(level, []);
    else if (first !== undefined) this.#choose(next, [first]);
    this.#listOf(next)?.focus();
  }

  readonly #resize = resizer({
    get: () => this.columnWidth,
    set: (width) => (this.columnWidth = clamp(Math.round(width), narrowest, widest)),
    growth: ({ x }) => Math.trunc((isRtl(this) ? -x : x) / this.#dragged),
  });

  /** With `loadItems` it is the first list that has the items, as far as they are at hand. */
  #followFirstList(list: AquaList): void {
    const { rows } = list.view.model;
    if (!this.#loadItems) return;
    this.#path.isPartial = rows.isPartial;
    this.#path.setRoots(list.items, false);
    // A selection that reaches onto the server grows as its rows arrive, and the list knows what has gone.
    const { first } = this.#path;
    const selected = list.selectedItems;
    if (first.version === this.#toldVersion && selected.length !== first.selected.length)
      this.#path.choose(first, selected, true);
  }

  protected override willUpdate(): void {
    this.#hadFocus = this.hasUpdated && hasFocusWithin(this);
  }

  protected override firstUpdated(): void {
    const [list] = this.#lists;
    list?.view.onNewRows.push(() => this.#followFirstList(list));
  }

  protected override updated(): void {
    const { scroller } = this.#bars;
    const { length } = scroller.firstElementChild?.children ?? [];
    if (length > this.#shownLength) scroller.scrollLeft = (isRtl(this) ? -1 : 1) * scroller.scrollWidth;
    this.#shownLength = length;
    this.#toldVersion = this.#path.first.version;
    // The column that had focus has closed.
    if (this.#hadFocus && !hasFocusWithin(this)) this.focus({ preventScroll: true });
  }

  /** A folder cannot go into its own column, nor into any beyond. */
  #accepts(level: Level, item: unknown, target: unknown): boolean {
    const { levels, first } = this.#path;
    const isAbove = levels.slice(1, levels.indexOf(level) + 1).some(({ branch }) => branch.item === item);
    return !isAbove && !!this.accepts?.(item, target ?? (level === first ? undefined : level.branch.item));
  }

  #renderLevel(level: Level, depth: number): TemplateResult {
    const { branch } = level;
    const folder = depth ? branch.item : undefined;
    const loadItems = depth ? undefined : this.#loadItems;
    const resize = (event: PointerEvent | KeyboardEvent): void => {
      this.#dragged = event.type === 'keydown' ? 1 : depth + 1;
      this.#resize(event);
    };
    const slots = html`
      <slot name="empty" slot="empty"></slot>
      <slot name="loading" slot="loading">${say(this, 'Loading…')}</slot>
    `;
    return html`
      <aqua-list
        part="column"
        borderless
        item-key=${this.itemKey || 'id'}
        item-count=${(loadItems && this.itemCount) ?? nothing}
        aria-label=${depth ? labelOf(folder) : this.label || say(this, 'Name')}
        ?multiple=${this.multiple}
        ?renamable=${this.renamable}
        ?draggable-items=${this.draggableItems}
        ?loading=${!depth && this.loading}
        .loadItems=${loadItems}
        .items=${guard([loadItems ?? branch.rows, loadItems ?? branch.item], () => (loadItems ? [] : branch.rows))}
        .selectedItems=${guard([level.version], () => level.selected)}
        .container=${this.container ?? this}
        .accepts=${(item: unknown, target: unknown) => this.#accepts(level, item, target)}
        @input=${(event: Event) => this.#onEdit(event, level)}
        @click=${() => this.#onClick(level)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, level)}
        @aqua-drop=${({ detail }: CustomEvent<{ target: unknown }>) => (detail.target ??= folder)}
        @aqua-drag-end=${({ detail }: CustomEvent) => emit(this, 'aqua-drag-end', detail)}
        @aqua-range-change=${({ detail }: CustomEvent<RowRange>) => emit(this, 'aqua-range-change', { ...detail, folder })}
      >
        ${depth ? nothing : slots}
      </aqua-list>
      <div
        part="column-sizer"
        role="separator"
        tabindex=${level === this.#path.last ? 0 : -1}
        aria-label=${say(this, 'Resize')}
        aria-orientation="vertical"
        aria-valuenow=${this.columnWidth}
        aria-valuemin=${narrowest}
        aria-valuemax=${widest}
        @pointerdown=${resize}
        @keydown=${resize}
      ></div>
    `;
  }

  #renderPreview(item: unknown): TemplateResult {
    const { element } = this.#preview;
    const { preview } = this;
    const focused = hasFocusWithin(element) ? focusedElement(this.ownerDocument) : undefined;
    const make = (): unknown => (preview ? Reflect.apply(preview, this, [item]) : labelOf(item));
    const key = this.#path.keyOf(item);
    this.#preview.showFrom(traitsOf(item), make, key === this.#previewed ? { focused } : {});
    this.#previewed = key;
    return html`
      <div part="preview" role="group" aria-label=${say(this, 'Preview')}>${element}</div>
    `;
  }

  protected override render(): TemplateResult {
    const { levels, last } = this.#path;
    const columns = repeat(
      levels,
      (level) => level,
      (level, depth) => this.#renderLevel(level, depth),
    );
    return html`
      <div class="field scrolling text" part="field" .style=${`--_width:${this.columnWidth}px`}>
        <div class="scroller" role="group">
          <div class="scrolled">
            ${columns}${last.selected.length === 1 ? this.#renderPreview(last.selected[0]) : nothing}
          </div>
        </div>
        ${this.#bars.render()}
      </div>
    `;
  }
}

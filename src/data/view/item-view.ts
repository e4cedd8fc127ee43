import { type TemplateResult, html, nothing } from 'lit';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import type { BaseElement } from '../../core/base-element.js';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { expectThat } from '../../core/errors.js';
import { bubbling, emit, emitEdit } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';
import { type BarChoice, ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { moveToFollow } from '../rows/anchoring.js';
import { checkedItems, isDisabled, keyOf, labelOf } from '../rows/items.js';
import { type Layout, gridLayout } from '../rows/layouts.js';
import { Notice } from '../rows/loading.js';
import type { RowRange } from '../rows/remote.js';
import type { Mark } from '../rows/rows.js';
import type { Sort, Sorter } from '../rows/sorting.js';
import type { Attention } from './content.js';
import { Editing } from './editing.js';
import { ItemSource } from './item-source.js';
import { renderName, renderNotice, renderRenaming, tailOf, wordsOf } from './names.js';
import type { RowElement } from './row-element.js';
import { ShownRows } from './shown-rows.js';
import { ViewModel } from './view-model.js';
import type { ViewSettings } from './view-properties.js';
import { ViewStatus } from './view-status.js';
import { Viewport } from './viewport.js';

export interface ViewHost extends BaseElement, ViewSettings {
  readonly isDisabled?: boolean;
}

export interface ViewOptions {
  /** Its rows are those of a grid, not options. */
  isGrid?: boolean;
  /** Fills a row, and may give it another class. */
  drawRow(row: RowElement, attention: Attention): string | void;
  layout?(): Layout;
  /** Items have places of their own, which the others' coming and going does not change. */
  isFree?(): boolean;
  /** The name of an item, for type selection and renaming. */
  nameOf?(item: unknown): string;
  keyOf?(item: unknown): unknown;
  /** The selection is about to be announced. */
  selected?(): void;
  /** Which scroll bars show even with nothing to scroll. */
  always?(): BarChoice;
}

interface OptionLook {
  /** A long name takes two lines, and keeps its middle. */
  wraps?: boolean;
  /** Its place and their number, if not every row is an option. */
  position?: number;
  count?: number;
}

/** What the list, the table and the icon view share: their rows, and how those are kept on screen. */
export class ItemView {
  readonly host: ViewHost;
  readonly model: ViewModel;
  readonly source: ItemSource;
  readonly shown: ShownRows;
  readonly viewport: Viewport;
  readonly editing: Editing;
  readonly status: ViewStatus;
  readonly nameOf: (item: unknown) => string;
  /** The folder that a drop would go into. */
  dropMark?: Mark;
  /** Told after each drawing of other rows than before. */
  readonly onNewRows: (() => void)[] = [];
  readonly bars: ScrollBars;
  readonly #options: ViewOptions;
  /** The rows that show. */
  #visible: number[] = [];
  #toldRange?: RowRange;
  #wasSorted = false;

  constructor(host: ViewHost, options: ViewOptions) {
    this.host = host;
    this.#options = options;
    this.nameOf = options.nameOf ?? labelOf;
    this.model = new ViewModel(options.keyOf ?? ((item) => keyOf(item, host.itemKey)), () => host.requestUpdate());
    this.model.selectionArrived = () => this.tellOfSelection();
    this.source = new ItemSource(this);
    this.shown = new ShownRows(host, options.isGrid ? 'row' : 'option');
    this.viewport = new Viewport(this);
    this.editing = new Editing(this);
    this.status = new ViewStatus(this);
    this.bars = new ScrollBars(host, { unit: () => this.viewport.cell.height, always: options.always });
    host.addController({ hostUpdate: () => this.#prepare(), hostUpdated: () => this.draw() });
  }

  get scroller(): HTMLElement {
    return this.bars.scroller;
  }

  get layout(): Layout {
    return this.#options.layout?.() ?? gridLayout(this.model.rows.length, this.viewport.cell, 1);
  }

  setSelected(items: unknown): void {
    const checked = checkedItems(items, `<${this.host.localName}> selectedItems`);
    this.model.selectedItems = this.host.multiple ? checked : checked.slice(0, 1);
  }

  /** `sorter` orders the lists that are here, and `sort` asks the same of a server. */
  sortBy(sort: Sort | null, sorter: Sorter | undefined): void {
    const { model, source } = this;
    const isNew = JSON.stringify(sort) !== JSON.stringify(source.sort);
    source.sort = sort;
    this.#wasSorted ||= isNew;
    if (model.outline.remote && !isNew) return model.change(() => model.outline.sortBy(sorter));
    model.change(() => {
      model.outline.remote?.clear();
      model.outline.sortBy(sorter);
    }, true);
  }

  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    expectThat(Number.isInteger(index), `<${this.host.localName}> scrollToIndex()`, 'a whole number', index);
    this.source.followCount();
    if (this.model.rows.length) this.viewport.reveal(clamp(index, 0, this.model.rows.length - 1), align);
  }

  /** Scrolls sideways to a cell, or to something in one. */
  revealAcross(element: Element): void {
    const { scroller } = this;
    const { x, width } = boxIn(scroller, viewportBox(element));
    const by = Math.min(0, x) || Math.min(x, Math.max(0, x + width - scroller.clientWidth));
    if (Math.abs(by) >= 1) scroller.scrollLeft += by;
  }

  /** Runs something that the user did, and tells of it if the selection changed. */
  byUser(action: () => void): void {
    const before = this.model.selection;
    action();
    if (!before.equals(this.model.selection)) this.tellOfSelection();
  }

  tellOfSelection(): void {
    this.status.remark('');
    this.#options.selected?.();
    emitEdit(this.host);
  }

  /** Opens a row's item, or tries again where loading failed. */
  invoke(index: number): void {
    const item = this.model.rows.at(index);
    if (item instanceof Notice) item.retry?.();
    else if (this.model.canSelect(index)) emit(this.host, 'aqua-invoke', { item }, bubbling);
  }

  /** Where the row that an event is on is now, or -1. */
  indexOf(event: Event): number {
    return this.#find(this.shown.on(event));
  }

  #find(mark: Mark | undefined): number {
    return mark ? this.model.rows.find(mark) : -1;
  }

  #prepare(): void {
    const { source, shown, editing } = this;
    source.followCount();
    source.hold(this.#find(editing.current?.mark ?? shown.around(shown.attention.focused)));
    editing.follow();
  }

  /** How far the rows that showed have moved. At the very top the view stays, so that what arrives there is seen. */
  #shift(): number {
    const { model, shown, viewport, layout } = this;
    const { rows, active } = model;
    const wasSorted = this.#wasSorted;
    this.#wasSorted = false;
    if (!shown.rows || shown.rows === rows || this.#options.isFree?.()) return 0;
    if (wasSorted && model.outline.remote) return -viewport.area.y;
    const before = shown.rows;
    const chosen = wasSorted && model.isSelected(active) ? rows.keyAt(active) : undefined;
    const from = this.#visible.find((index) => chosen !== undefined && before.keyAt(index) === chosen);
    if (from !== undefined) return layout.boxOf(active).y - layout.boxOf(from).y;
    const move = viewport.area.y > 0 && moveToFollow(before, rows, this.#visible, model.keyOf);
    return move ? layout.boxOf(move[1]).y - layout.boxOf(move[0]).y : 0;
  }

  /** Draws the rows that show, and those that the user is at work in wherever they are. A scroll leaves items as they are. */
  draw(hasOnlyScrolled = false): void {
    const { model, shown, viewport, scroller } = this;
    const { rows } = model;
    const isNewData = rows !== shown.rows;
    const { attention } = shown;
    const pressed = shown.around(attention.pressed);
    const focused = shown.around(attention.focused);
    const shiftedBefore = viewport.shifted;
    viewport.lay(shown.content, this.#shift());
    this.#visible = viewport.indexes();
    const kept = [model.active, ...[this.editing.current?.mark, pressed, focused].map((mark) => this.#find(mark))];
    const indexes = [...new Set([...viewport.indexes(true), ...kept])].filter((index) => index >= 0);
    const { layout } = this;
    const drawRow = (row: RowElement): void => {
      const { x, y } = layout.boxOf(row.index);
      const isDone = hasOnlyScrolled && !Number.isNaN(row.y) && !(row.item instanceof Notice);
      if (row === pressed) row.moveTo(row.x, row.y + viewport.shifted - shiftedBefore);
      else row.moveTo(x, viewport.topFor(y));
      if (!isDone) this.#drawRow(row, attention, row === pressed);
    };
    shown.update(
      rows,
      indexes.sort((a, b) => a - b),
      drawRow,
      pressed ?? focused,
    );
    if (focused && !hasFocusWithin(this.host)) scroller.focus({ preventScroll: true });
    const active = shown.at(model.active);
    setAttribute(scroller, 'aria-activedescendant', (active?.cellIn(model.lane) ?? active?.element)?.id);
    this.#followRange();
    this.status.draw();
    if (isNewData) for (const told of this.onNewRows) told();
  }

  #drawRow(row: RowElement, attention: Attention, isPressed: boolean): void {
    const { model } = this;
    const { index, item } = row;
    const selected = !model.lanes && model.isSelected(index);
    const kinds = this.#options.drawRow(row, attention);
    const isDrop = !!this.dropMark && row.key === this.dropMark.key;
    const states = [selected && 'selected', index === model.active && 'active', isDrop && 'drop', isPressed && 'held'];
    row.set({
      class: ['item', kinds, ...states].filter(Boolean).join(' '),
      'data-index': index,
      'aria-selected': !model.lanes && String(selected),
      'aria-disabled': isDisabled(item) && 'true',
    });
  }

  /** Has what shows loaded, and tells the page if that is other rows than before. */
  #followRange(): void {
    const { host, viewport } = this;
    const { area, cell } = viewport;
    const start = this.#visible[0] ?? 0;
    const count = (this.#visible.at(-1) ?? -1) + 1 - start;
    const across = this.#options.layout ? Math.max(1, Math.floor(area.width / cell.width)) : 1;
    this.source.want(start, Math.max(count, Math.ceil(area.height / cell.height) * across));
    const told = this.#toldRange ?? { start: 0, count: 0 };
    if (told.start === start && told.count === count) return;
    const range = (this.#toldRange = { start, count });
    // Later, since a listener may change anything.
    queueMicrotask(() => this.#toldRange === range && emit(host, 'aqua-range-change', { ...range }));
  }

  /** A row's picture and name, or its editor. Of the rows that one notice stands for, the first in sight says it. */
  renderName({ item, index }: RowElement, wraps = false): unknown {
    const edit = this.editing.current;
    if (item instanceof Notice) {
      const first = this.#visible.find((shown) => this.layout.boxOf(shown).y >= this.viewport.area.y) ?? 0;
      const leads = index === first || (index > first && this.model.rows.at(index - 1) !== item);
      return leads && !this.status.isWaiting ? renderNotice(item, this.host) : nothing;
    }
    if (edit && edit.lane === undefined && edit.mark.index === index) return renderRenaming(item, edit.box);
    return renderName(item, this.nameOf(item), wraps ? '' : undefined);
  }

  /** What a screen reader should call a row, where its content would not say it in one piece. */
  spokenName({ item }: RowElement): string | undefined {
    if (item instanceof Notice)
      return `${wordsOf(item, this.host)} ${item.retry ? say(this.host, 'Try Again') : ''}`.trim();
    const name = this.nameOf(item);
    return tailOf(name) ? name : undefined;
  }

  /** Draws a row of a listbox. */
  drawOption(row: RowElement, { wraps, position, count }: OptionLook = {}): void {
    const { rows } = this.model;
    row.whole.show(this.renderName(row, wraps));
    row.set({
      'aria-label': this.spokenName(row) ?? (this.nameOf(row.item) || undefined),
      'aria-posinset': position ?? row.index + 1,
      'aria-setsize': count ?? (rows.isCounted ? rows.length : -1),
    });
  }

  /** The row at a point of the screen, or -1. `below` looks that many px further down. */
  indexAt(point: Point, below = 0): number {
    const { x, y } = this.viewport.toContent(point);
    return this.layout.indexesIn({ x, y: y + below, width: 1, height: 1 }).at(-1) ?? -1;
  }

  /** What goes in the field after the scroller. */
  renderFurniture(): TemplateResult {
    return html`
      ${this.bars.render()}${this.status.render()}
    `;
  }
}

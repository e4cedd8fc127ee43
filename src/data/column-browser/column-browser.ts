import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { hasFocusWithin } from '../../behaviors/focus.js';
import { Naming } from '../../behaviors/naming.js';
import { resizer } from '../../behaviors/resizer.js';
import { arrowStep } from '../../behaviors/roving.js';
import { flag, number, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emitEdit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaList } from '../list/list.js';
import { checkedItems, fieldOf, isBranch, labelOf } from '../rows/items.js';
import { Children, type Loader } from '../rows/loading.js';
import type { Accepts } from '../view/view-properties.js';
import { columnBrowserStyles } from './column-browser.styles.js';

/** One column: the children of an item, and which of them are selected. */
interface Level {
  children: Children;
  selected: unknown[];
}

/**
 * A hierarchy as columns, each showing what is in the item selected in the one before.
 *
 * @tag aqua-column-browser
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @fires {CustomEvent<{item: unknown}>} aqua-invoke - An item was opened, by double-click or Return. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped on a folder or its column. Bubbles.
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
    path: { attribute: false, noAccessor: true },
  };

  /** Names it for assistive technology. */
  @text() label!: string;
  /** More than one item of a column can be selected. */
  @flag() multiple!: boolean;
  /** The field that tells items apart when they are replaced. Without it, `id`. */
  @text() itemKey!: string;
  /** Items can be dragged. */
  @flag() draggableItems!: boolean;
  /** Has no frame, for a browser that fills a window. */
  @flag() borderless!: boolean;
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
  #levels: Level[] = [this.#levelOf({ children: [] })];
  /** What is yet to be selected in each column that is still loading. */
  #wanted: unknown[][] = [];
  /** Focus was in a column that is being loaded again. */
  #refocus = false;
  #shownLength = 0;

  constructor() {
    super();
    new Naming(this, '.scroller', () => this.label);
  }

  /** The items of the first column. Setting them loads the open folders again, and keeps the path where it still leads. */
  get items(): unknown[] {
    return (this.#levels[0] as Level).children.rows;
  }

  set items(items: readonly unknown[]) {
    const level = this.#levelOf({ children: checkedItems(items, '<aqua-column-browser> items') });
    this.#wanted.unshift(...this.#levels.map(({ selected }) => selected).filter(({ length }) => length));
    this.#refocus = this.hasUpdated && hasFocusWithin(this);
    this.#cut(0);
    this.#levels = [level];
    this.#follow();
  }

  /** The one selected item of each column. It can be set before the columns have loaded. */
  get path(): unknown[] {
    return this.#levels.flatMap(({ selected }) => (selected.length === 1 ? selected : []));
  }

  set path(path: readonly unknown[]) {
    expectThat(Array.isArray(path), '<aqua-column-browser> path', 'an array of items', path);
    this.#select(0, []);
    this.#wanted = path.map((item: unknown) => [item]);
    this.#follow();
  }

  /** The selected items of the last column that has any. None while that column is being loaded again. */
  get selectedItems(): unknown[] {
    if (this.#wanted.length) return [];
    return [...(this.#levels.findLast(({ selected }) => selected.length)?.selected ?? [])];
  }

  override focus(options?: FocusOptions): void {
    this.flush();
    this.#lists[
      Math.max(
        0,
        this.#levels.findLastIndex(({ selected }) => selected.length),
      )
    ]?.focus(options);
  }

  get #lists(): AquaList[] {
    return [...(this.shadowRoot?.querySelectorAll('aqua-list') ?? [])];
  }

  #levelOf(item: unknown): Level {
    const changed = (change: () => void): void => {
      change();
      this.#follow();
    };
    return { children: new Children(item, this.loadChildren, changed), selected: [] };
  }

  #cut(length: number): void {
    for (const { children } of this.#levels.splice(length)) children.abandon();
  }

  #select(depth: number, selected: unknown[]): void {
    this.#cut(depth + 1);
    (this.#levels[depth] as Level).selected = selected;
    if (selected.length === 1 && isBranch(selected[0])) this.#levels.push(this.#levelOf(selected[0]));
    this.requestUpdate();
  }

  #follow(): void {
    const keyOf = (item: unknown): unknown => fieldOf(item, this.itemKey || 'id') ?? item;
    for (
      let level = this.#levels.at(-1) as Level;
      this.#wanted.length && level.children.settled && (level.children.rows.length || this.#levels.length > 1);
      level = this.#levels.at(-1) as Level
    ) {
      const keys = new Set(this.#wanted.shift()?.map(keyOf));
      const found = level.selected.length ? [] : level.children.rows.filter((item) => keys.has(keyOf(item)));
      if (found.length) this.#select(this.#levels.length - 1, found);
      else this.#wanted = [];
    }
    this.requestUpdate();
  }

  #choose(depth: number, selected: unknown[]): void {
    this.#wanted = [];
    this.#refocus = false;
    this.#select(depth, selected);
    emitEdit(this);
  }

  #onEdit(event: Event, depth: number): void {
    event.stopPropagation();
    this.#choose(depth, (event.target as AquaList).selectedItems);
  }

  // A click on a folder of the path leaves its selection as it is, yet it must close what is beyond.
  #onClick(depth: number): void {
    if (this.#levels[depth + 1]?.selected.length) this.#choose(depth, (this.#levels[depth] as Level).selected);
  }

  #onKeyDown(event: KeyboardEvent, depth: number): void {
    const step = event.altKey ? 0 : arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    const next = this.#levels[depth + step];
    if (!step || !next) return;
    event.preventDefault();
    const first = next.children.settled
      ? next.children.rows.find((item) => fieldOf(item, 'disabled') !== true)
      : undefined;
    if (step < 0) this.#choose(depth, []);
    else if (first !== undefined) this.#choose(depth + 1, [first]);
    this.flush();
    this.#lists[depth + step]?.focus();
  }

  readonly #resize = resizer({
    get: () => this.columnWidth,
    set: (width) => (this.columnWidth = clamp(Math.round(width), 80, 600)),
    growth: ({ x }) => ((isRtl(this) ? -x : x) / this.#dragged) | 0,
  });

  /** How many columns lie before the edge that is being dragged, all of which grow. */
  #dragged = 1;

  protected override updated(): void {
    const { scroller } = this.#bars;
    const { length } = scroller.firstElementChild?.children ?? [];
    if (length > this.#shownLength) scroller.scrollLeft = (isRtl(this) ? -1 : 1) * scroller.scrollWidth;
    this.#shownLength = length;
    const { activeElement, body } = this.ownerDocument;
    if (this.#refocus && (activeElement === body || hasFocusWithin(this))) this.focus({ preventScroll: true });
    this.#refocus &&= this.#wanted.length > 0;
  }

  #renderLevel({ children, selected }: Level, depth: number): TemplateResult {
    const folder = depth ? children.item : undefined;
    const resize = (event: PointerEvent | KeyboardEvent): void => {
      this.#dragged = event.type === 'keydown' ? 1 : depth + 1;
      this.#resize(event);
    };
    return html`
      <aqua-list
        part="column"
        borderless
        item-key=${this.itemKey || 'id'}
        aria-label=${depth ? labelOf(folder) : this.label || say(this, 'Name')}
        ?multiple=${this.multiple}
        ?draggable-items=${this.draggableItems}
        .items=${guard([children.rows], () => children.rows)}
        .selectedItems=${guard([children.rows, selected], () => selected)}
        .container=${this.container ?? this}
        .accepts=${(item: unknown, target: unknown) => !!this.accepts?.(item, target ?? folder)}
        @input=${(event: Event) => this.#onEdit(event, depth)}
        @click=${() => this.#onClick(depth)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, depth)}
        @aqua-drop=${({ detail }: CustomEvent<{ target: unknown }>) => (detail.target ??= folder)}
      ></aqua-list>
      <div
        part="column-sizer"
        role="separator"
        tabindex=${depth === this.#levels.length - 1 ? 0 : -1}
        aria-label=${say(this, 'Resize')}
        aria-orientation="vertical"
        aria-valuenow=${this.columnWidth}
        aria-valuemax="600"
        @pointerdown=${resize}
        @keydown=${resize}
      ></div>
    `;
  }

  protected override render(): TemplateResult {
    const { selected } = this.#levels.at(-1) as Level;
    const [item] = selected;
    const preview =
      selected.length === 1
        ? guard([item], () => (this.preview ? this.preview(item as never) : labelOf(item)))
        : undefined;
    return html`
      <div class="field scrolling text" part="field" .style=${`--_width:${this.columnWidth}px`}>
        <div class="scroller" role="group">
          <div class="scrolled">
            ${repeat(
              this.#levels,
              (level, depth) => (depth ? level : 0),
              (level, depth) => this.#renderLevel(level, depth),
            )}
            ${
              preview
                ? html`
                    <div part="preview" role="group" aria-label=${say(this, 'Preview')}>${preview}</div>
                  `
                : nothing
            }
          </div>
        </div>
        ${this.#bars.render()}
      </div>
    `;
  }
}

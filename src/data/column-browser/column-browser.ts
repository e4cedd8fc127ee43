import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { flag, number, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emitEdit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaList } from '../list/list.js';
import { checkedItems, isDisabled, labelOf } from '../rows/items.js';
import type { Loader } from '../rows/loading.js';
import type { Accepts } from '../view/view-properties.js';
import { columnBrowserStyles } from './column-browser.styles.js';
import { ColumnPath, type Level } from './column-path.js';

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
  readonly #path = new ColumnPath(this);
  /** Focus was in a column that is being loaded again. */
  #refocus = false;
  #shownLength = 0;
  /** How many columns lie before the edge that is being dragged, all of which grow. */
  #dragged = 1;

  constructor() {
    super();
    new Naming(this, '.scroller', () => this.label);
  }

  /** The items of the first column. Setting them loads the open folders again, and keeps the path where it still leads. */
  get items(): unknown[] {
    return (this.#path.levels[0] as Level).branch.rows;
  }

  set items(items: readonly unknown[]) {
    this.#path.setRoots(checkedItems(items, '<aqua-column-browser> items'));
    this.#refocus = this.hasUpdated && hasFocusWithin(this);
  }

  /** The one selected item of each column. It can be set before the columns have loaded. */
  get path(): unknown[] {
    return this.#path.levels.flatMap(({ selected }) => (selected.length === 1 ? selected : []));
  }

  set path(path: readonly unknown[]) {
    expectThat(Array.isArray(path), '<aqua-column-browser> path', 'an array of items', path);
    this.#path.goTo(path);
  }

  /** The selected items of the last column that has any. None while that column is being loaded again. */
  get selectedItems(): unknown[] {
    const { pending, levels, depth } = this.#path;
    return pending ? [] : [...(levels[depth] as Level).selected];
  }

  override focus(options?: FocusOptions): void {
    this.flush();
    this.#lists[this.#path.depth]?.focus(options);
  }

  get #lists(): AquaList[] {
    return [...(this.shadowRoot?.querySelectorAll('aqua-list') ?? [])];
  }

  #choose(depth: number, selected: unknown[]): void {
    this.#refocus = false;
    this.#path.choose(depth, selected);
    emitEdit(this);
  }

  #onEdit(event: Event, depth: number): void {
    event.stopPropagation();
    this.#choose(depth, (event.target as AquaList).selectedItems);
  }

  // A click on a folder of the path leaves its selection as it is, yet it must close what is beyond.
  #onClick(depth: number): void {
    if (this.#path.levels[depth + 1]?.selected.length)
      this.#choose(depth, (this.#path.levels[depth] as Level).selected);
  }

  #onKeyDown(event: KeyboardEvent, depth: number): void {
    const step = event.altKey ? 0 : arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    const next = this.#path.levels[depth + step];
    if (!step || !next) return;
    event.preventDefault();
    const first = next.branch.settled ? next.branch.rows.find((item) => !isDisabled(item)) : undefined;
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

  protected override updated(): void {
    const { scroller } = this.#bars;
    const { length } = scroller.firstElementChild?.children ?? [];
    if (length > this.#shownLength) scroller.scrollLeft = (isRtl(this) ? -1 : 1) * scroller.scrollWidth;
    this.#shownLength = length;
    const { activeElement, body } = this.ownerDocument;
    if (this.#refocus && (activeElement === body || hasFocusWithin(this))) this.focus({ preventScroll: true });
    this.#refocus &&= this.#path.pending;
  }

  #renderLevel({ branch, selected }: Level, depth: number): TemplateResult {
    const folder = depth ? branch.item : undefined;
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
        .items=${guard([branch.rows], () => branch.rows)}
        .selectedItems=${guard([branch.rows, selected], () => selected)}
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
        tabindex=${depth === this.#path.levels.length - 1 ? 0 : -1}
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
    const { selected } = this.#path.last;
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
              this.#path.levels,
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

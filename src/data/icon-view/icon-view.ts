import { type TemplateResult, html } from 'lit';
import { Naming } from '../../behaviors/forms/naming.js';
import { arrowOffset } from '../../behaviors/keyboard/roving.js';
import { choice } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { fieldOf } from '../rows/items.js';
import { type Layout, freeLayout, gridLayout, tallest } from '../rows/layouts.js';
import type { Rows } from '../rows/rows.js';
import { DataView } from '../view/data-view.js';
import { ItemView } from '../view/item-view.js';
import { ViewInput } from '../view/view-input.js';
import { backdrops } from './backdrop.js';
import { iconViewStyles } from './icon-view.styles.js';

const mostFree = 10_000;
/** How far Option with an arrow moves an icon, in px. */
const keyStep = 10;

function placeOf(item: unknown): Point | undefined {
  const [x, y] = [fieldOf(item, 'x'), fieldOf(item, 'y')];
  return Number.isFinite(x) && Number.isFinite(y) ? { x: Number(x), y: Number(y) } : undefined;
}

/**
 * Items as icons, in a grid or wherever the user puts them. As a child of a desktop it holds the desktop's own icons.
 *
 * @tag aqua-icon-view
 * @fires {CustomEvent<{items: unknown[], places: {x: number, y: number}[]}>} aqua-move - The user moved icons.
 */
export class AquaIconView extends DataView {
  static override styles = iconViewStyles;

  /** With `free`, an item stands at its `x` and `y`, and can be moved by drag or Option-arrow. */
  @choice('grid', 'free') arrangement!: 'grid' | 'free';

  /** @internal */
  readonly view: ItemView = new ItemView(this, {
    layout: () => this.#layout,
    isFree: () => this.#isFree,
    drawRow: (row) => this.view.drawOption(row, { wraps: true }),
  });

  /** Where the user has put items, by their keys. That holds until an item is given another place than it had. */
  readonly #moved = new Map<unknown, { from?: Point; to: Point }>();
  #free?: { rows: Rows; room: string; layout: Layout };

  constructor() {
    super();
    new ViewInput(this.view, {
      spatial: true,
      key: (event) => this.#onKeyDown(event),
      arranges: () => this.#isFree,
      arrange: ({ items, offset }) => this.#move(items, offset),
    });
    new Naming(this, '.scroller', () => this.label);
  }

  /** The items: objects with `label` or `name`, `icon`, and optionally `x` and `y`. */
  override get items(): unknown[] {
    return super.items;
  }

  override set items(items: readonly unknown[]) {
    if (this.arrangement === 'free' && items?.length > mostFree) {
      throw new RangeError(
        `<aqua-icon-view arrangement="free"> takes at most ${mostFree} items, but got ${items.length}.`,
      );
    }
    super.items = items;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    whenUpgraded(this.parentElement ? [this.parentElement] : [], () => {
      this.#free = undefined;
      this.requestUpdate();
    });
  }

  get #onDesktop(): boolean {
    return !!backdrops.of(this.parentElement);
  }

  /** A server's items come by their places in a grid. */
  get #isFree(): boolean {
    return this.arrangement === 'free' && !this.loadItems && this.view.model.rows.length <= mostFree;
  }

  get #layout(): Layout {
    const { rows } = this.view.model;
    const { area, cell } = this.view.viewport;
    const grid = gridLayout(rows.length, cell, Math.max(1, Math.floor(area.width / cell.width)));
    if (!this.#isFree) return grid;
    const room = `${area.width} ${area.height} ${cell.width}`;
    if (this.#free?.rows !== rows || this.#free.room !== room) {
      const places = Array.from({ length: rows.length }, (_, index) => this.#placeAt(index, grid));
      this.#free = { rows, room, layout: freeLayout(places, cell) };
    }
    return this.#free.layout;
  }

  #placeAt(index: number, grid: Layout): Point {
    const { rows } = this.view.model;
    const { area, cell } = this.view.viewport;
    const key = rows.keyAt(index);
    const own = placeOf(rows.at(index));
    const from = this.#moved.get(key)?.from;
    if (from?.x !== own?.x || from?.y !== own?.y) this.#moved.delete(key);
    const down = Math.max(1, Math.floor(area.height / cell.height));
    // A desktop fills from the top of its far edge.
    const vacant = this.#onDesktop
      ? { x: area.width - (Math.floor(index / down) + 1) * cell.width, y: (index % down) * cell.height }
      : grid.boxOf(index);
    const { x, y } = this.#moved.get(key)?.to ?? own ?? vacant;
    const limit = this.#onDesktop
      ? { x: area.width - cell.width, y: area.height - cell.height }
      : { x: tallest / 2, y: tallest / 2 };
    return { x: clamp(x, 0, limit.x), y: clamp(y, 0, limit.y) };
  }

  #move(items: unknown[], by: Point): void {
    const { rows, keyOf } = this.view.model;
    const layout = this.#layout;
    const indexes = new Map<unknown, number>();
    rows.forEach((item, index) => indexes.set(keyOf(item), index));
    const places = items.map((item) => {
      const { x, y } = layout.boxOf(indexes.get(keyOf(item)) ?? 0);
      const place = {
        x: Math.max(0, Math.round(x + (isRtl(this) ? -by.x : by.x))),
        y: Math.max(0, Math.round(y + by.y)),
      };
      this.#moved.set(keyOf(item), { from: placeOf(item), to: place });
      return place;
    });
    this.#free = undefined;
    this.requestUpdate();
    emit(this, 'aqua-move', { items: [...items], places });
  }

  #onKeyDown(event: KeyboardEvent): boolean {
    const by = event.altKey && !event.ctrlKey && this.#isFree && arrowOffset(event.key, keyStep);
    if (by) this.#move(this.selectedItems, by);
    return !!by;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="view text ${this.#onDesktop ? 'desktop' : ''}">
        <div class="field scrolling" part="field">
          <div class="scroller" role="listbox" tabindex="0" aria-multiselectable=${this.multiple}>
            ${this.view.shown.content}
          </div>
          ${this.view.renderFurniture()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}

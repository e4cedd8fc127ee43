import { type TemplateResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { arrowOffset } from '../../behaviors/keyboard/roving.js';
import { choice } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { fieldOf } from '../rows/items.js';
import { type Layout, freeLayout, gridLayout, tallest } from '../rows/layouts.js';
import { DataView } from '../view/data-view.js';
import { ItemView } from '../view/item-view.js';
import { ViewInput } from '../view/view-input.js';
import { backdrops } from './backdrop.js';
import { iconViewStyles } from './icon-view.styles.js';

const mostFree = 10_000;

const placeOf = (item: unknown): Point => ({ x: fieldOf(item, 'x'), y: fieldOf(item, 'y') }) as Point;

/**
 * Items as icons, in a grid or wherever the user puts them. As a child of a desktop it holds the desktop's own icons.
 *
 * @tag aqua-icon-view
 * @fires {CustomEvent<{items: unknown[], places: {x: number, y: number}[]}>} aqua-move - The user moved icons.
 * @csspart field - The frame.
 */
export class AquaIconView extends DataView {
  static override styles = iconViewStyles;

  /** With `free`, an item stands at its `x` and `y`, and can be moved by drag or Option-arrow. */
  @choice('grid', 'free') arrangement!: 'grid' | 'free';

  protected readonly view: ItemView = new ItemView(this, { layout: () => this.#layout });
  readonly #input = new ViewInput(this.view, {
    spatial: true,
    key: (event) => this.#onKeyDown(event),
    arranges: () => this.arrangement === 'free',
    arrange: ({ items, offset }) => this.#move(items, offset),
  });

  /** Where the user has put items, by their keys. That holds until an item is given another place than it had. */
  readonly #moved = new Map<unknown, { from: Point; to: Point }>();
  #free?: { rows: unknown[]; room: string; layout: Layout };

  constructor() {
    super();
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

  get #layout(): Layout {
    const { rows, keyOf } = this.view.model;
    const { area, cell } = this.view.viewport;
    const across = Math.max(1, Math.floor(area.width / cell.width));
    const grid = gridLayout(rows.length, cell, across);
    if (this.arrangement === 'grid' || rows.length > mostFree) return grid;
    const room = `${area.width} ${area.height} ${cell.width}`;
    if (this.#free?.rows === rows && this.#free.room === room) return this.#free.layout;
    const down = Math.max(1, Math.floor(area.height / cell.height));
    const places = rows.map((item, index) => {
      const { x, y } = placeOf(item);
      const { from } = this.#moved.get(keyOf(item)) ?? {};
      if (from && !(Object.is(from.x, x) && Object.is(from.y, y))) this.#moved.delete(keyOf(item));
      // A desktop fills from the top of its far edge.
      const vacant = this.#onDesktop
        ? { x: area.width - (Math.floor(index / down) + 1) * cell.width, y: (index % down) * cell.height }
        : grid.boxOf(index);
      const place = this.#moved.get(keyOf(item))?.to ?? (Number.isFinite(x) && Number.isFinite(y) ? { x, y } : vacant);
      const limit = this.#onDesktop
        ? { x: area.width - cell.width, y: area.height - cell.height }
        : { x: tallest / 2, y: tallest / 2 };
      return { x: clamp(place.x, 0, limit.x), y: clamp(place.y, 0, limit.y) };
    });
    return (this.#free = { rows, room, layout: freeLayout(places, cell) }).layout;
  }

  #move(items: unknown[], by: Point): void {
    const { rows, keyOf } = this.view.model;
    const layout = this.#layout;
    const places = items.map((item) => {
      const { x, y } = layout.boxOf(rows.indexOf(item));
      const place = {
        x: Math.max(0, Math.round(x + (isRtl(this) ? -by.x : by.x))),
        y: Math.max(0, Math.round(y + by.y)),
      };
      this.#moved.set(keyOf(item), { from: placeOf(item), to: place });
      return place;
    });
    this.#free = undefined;
    this.requestUpdate();
    emit(this, 'aqua-move', { items, places });
  }

  #onKeyDown(event: KeyboardEvent): boolean {
    const by = event.altKey && !event.ctrlKey && this.arrangement === 'free' && arrowOffset(event.key, 10);
    if (by) this.#move(this.selectedItems, by);
    return !!by;
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const { active } = view.model;
    const { marquee } = this.#input.pointer;
    const band = marquee && `${view.viewport.styleOf(marquee)};width:${marquee.width}px;height:${marquee.height}px`;
    return html`
      <div class="view text ${this.#onDesktop ? 'desktop' : ''}">
        <div class="field scrolling" part="field">
          <div
            class="scroller"
            role="listbox"
            tabindex="0"
            aria-multiselectable=${this.multiple}
            aria-activedescendant=${active < 0 ? nothing : `row-${active}`}
          >
            <div class="content" .style=${view.viewport.contentStyle}>
              ${repeat(
                view.indexes,
                (index) => index,
                (index) => view.renderRow(index, view.renderName(index, true)),
              )}
              ${
                band
                  ? html`
                      <div class="marquee" .style=${band}></div>
                    `
                  : nothing
              }
            </div>
          </div>
          ${view.bars.render()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}

import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Children } from '../../behaviors/observers/children.js';
import { Memory } from '../../behaviors/storage/memory.js';
import { longPressTime } from '../../behaviors/pointer/long-press.js';
import { dragToReorder, moved } from '../../behaviors/pointer/reorder.js';
import { arrowStep, rove } from '../../behaviors/keyboard/roving.js';
import { choice, flag, number, text } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { storedWords } from '../../core/store.js';
import { say } from '../../core/strings.js';
import { closest, isRtl, setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import type { AquaDockItem } from '../dock-item/dock-item.js';
import { type DockedApp, appsAround } from '../dock-item/docked-app.js';
import { dockStyles } from './dock.styles.js';
import { magnify } from './magnify.js';

const keyOf = (item: Element): string => item.getAttribute('app') || item.id || (item.getAttribute('label') ?? '');

/**
 * The Dock, which in Platinum looks like the Control Strip. Minimized windows and the Trash stand beyond its divider.
 * An `aqua-app` that has no tile among the children gets one.
 *
 * @tag aqua-dock
 * @slot - The `aqua-dock-item` elements.
 * @fires {CustomEvent<{order: string[]}>} aqua-reorder - The user moved a tile.
 * @csspart dock - The strip behind the tiles.
 */
export class AquaDock extends AquaElement {
  static override styles = dockStyles;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  /** The edge of the desktop that it stands on. */
  @choice('bottom', 'left', 'right') side!: 'bottom' | 'left' | 'right';
  /** The size of a tile, in px. Tiles shrink if there is no room. */
  @number(44) tileSize!: number;
  /** Tiles grow under the pointer. */
  @flag() magnify!: boolean;
  /** It stays out of sight until the pointer or focus comes to it. */
  @flag() autoHide!: boolean;
  /** How windows go into it. */
  @choice('genie', 'scale') effect!: 'genie' | 'scale';
  /** Names it for assistive technology. */
  @text() label!: string;

  readonly #memory = new Memory(this, 'docks');
  readonly #refresh = (): void => this.requestUpdate();
  #desktop?: Element & { manager?: WindowManager };
  #order: string[] = [];
  #minimized: ManagedWindow[] = [];
  #current?: Element;
  /** The tiles of applications that the author gave none. They stand in the shadow tree. */
  #ownTiles = new Map<Element, AquaDockItem>();

  constructor() {
    super();
    new Children(this, { subtree: true, attributeFilter: ['trash', 'hidden', 'app'] });
  }

  /** The tiles before the divider, each by its `app`, `id` or `label`, in the order that the user gave them. */
  get order(): string[] {
    return this.#apps.map(keyOf);
  }

  /** The room that it takes from windows. @internal */
  get reserved(): Partial<Record<'bottom' | 'left' | 'right', number>> {
    const strip = this.find('.dock');
    return this.autoHide || !strip
      ? {}
      : { [this.side]: this.side === 'bottom' ? strip.offsetHeight : strip.offsetWidth };
  }

  #given(kind: string): AquaDockItem[] {
    return [...this.querySelectorAll<AquaDockItem>(`:scope > aqua-dock-item${kind}:not([hidden])`)];
  }

  get #apps(): AquaDockItem[] {
    const rank = (item: Element): number => this.#order.indexOf(keyOf(item)) >>> 0;
    return [...this.#given(':not([trash])'), ...this.#ownTiles.values()].sort((a, b) => rank(a) - rank(b));
  }

  get #windowTiles(): AquaDockItem[] {
    return [...(this.shadowRoot?.querySelectorAll<AquaDockItem>('.window') ?? [])];
  }

  get #tiles(): AquaDockItem[] {
    return [...this.#apps, ...this.#windowTiles, ...this.#given('[trash]')];
  }

  /** A minimized window's tile, also of one that has only just come out. @internal */
  tileFor(window: Element): Element | undefined {
    if ((window as ManagedWindow).minimized) {
      this.requestUpdate();
      this.flush();
    }
    return this.#windowTiles[this.#minimized.indexOf(window as ManagedWindow)];
  }

  override focus(): void {
    this.#tiles.find((tile) => tile.tabbable)?.focus();
  }

  override connectedCallback(): void {
    this.#order = storedWords(this.#memory.read().order) ?? this.#order;
    this.#desktop = closest(this, 'aqua-desktop');
    this.#desktop?.addEventListener('aqua-windows-change', this.#refresh);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#desktop?.removeEventListener('aqua-windows-change', this.#refresh);
  }

  protected override willUpdate(): void {
    const now = this.#desktop?.manager?.windows.filter((window) => window.minimized && window.open) ?? [];
    this.#minimized = [...new Set([...this.#minimized.filter((window) => now.includes(window)), ...now])];
    const given = [...this.children].map((item) => item.getAttribute('app'));
    const apps = appsAround(this).filter(({ name }) => !given.includes(name));
    this.#ownTiles = new Map(apps.map((app) => [app, this.#tileOf(app)]));
  }

  #tileOf(app: DockedApp): AquaDockItem {
    const page = this.ownerDocument;
    const tile = this.#ownTiles.get(app) ?? page.createElement('aqua-dock-item');
    const icon = tile.firstElementChild ?? tile.appendChild(page.createElement('aqua-icon'));
    setAttribute(icon, 'name', app.icon || 'application');
    return Object.assign(tile, { app: app.name, label: app.name });
  }

  protected override updated(): void {
    const tiles = this.#tiles;
    const { style } = this.find('.dock') as HTMLElement;
    const given = this.#apps.filter((tile) => tile.parentNode === this);
    this.renderRoot
      .querySelectorAll<HTMLSlotElement>('.app')
      .forEach((slot, index) => slot.assign(given[index] as Element));
    this.find<HTMLSlotElement>('.trash')?.assign(...this.#given('[trash]'));
    style.setProperty('--_wanted', `${this.tileSize}px`);
    style.setProperty('--_count', String(tiles.length || 1));
    const stop = tiles.find((tile) => tile === this.#current) ?? tiles[0];
    for (const tile of tiles) {
      tile.tabbable = tile === stop;
      tile.requestUpdate?.();
    }
  }

  #move(from: number, to: number): void {
    this.#memory.assume({ order: this.order });
    // Tiles that are away for now keep their place in memory.
    this.#order = [...new Set([...moved(this.order, from, to), ...this.#order])];
    this.requestUpdate();
    this.flush();
  }

  #reordered(): void {
    this.#memory.write({ order: this.#order });
    emit(this, 'aqua-reorder', { order: this.order });
  }

  #onPointerDown(press: PointerEvent): void {
    const item = (press.target as Element).closest('aqua-dock-item') as AquaDockItem;
    const index = this.#apps.indexOf(item);
    if (index < 0 || press.button || item.open) return;
    const across = this.side === 'bottom';
    const line = { elements: () => this.#apps, axis: across ? 'x' : 'y', reversed: across && isRtl(this) } as const;
    const stop = dragToReorder(
      press,
      index,
      { ...line, move: (from, to) => this.#move(from, to), done: () => this.#reordered() },
      item,
    );
    // A press that is held opens the tile's menu, which then has the pointer.
    item.addEventListener('aqua-open', stop, { once: true, signal: AbortSignal.timeout(2 * longPressTime) });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tile = event.target as AquaDockItem;
    const axis = this.side === 'bottom' ? 'horizontal' : 'vertical';
    const index = this.#apps.indexOf(tile);
    const step = event.altKey && index >= 0 && arrowStep(event.key, { axis, rtl: isRtl(this) });
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') return this.#desktop?.manager?.active?.focus();
    if (!step) return rove(event, this.#tiles, tile, { axis })?.focus();
    event.preventDefault();
    this.#move(index, index + step);
    tile.focus();
    this.#reordered();
  }

  #onFocusIn({ target }: FocusEvent): void {
    this.#current = target as Element;
    this.requestUpdate();
  }

  #onPointerMove(event: PointerEvent): void {
    if (this.magnify) magnify(this.#tiles, event, this.side === 'bottom' ? 'x' : 'y');
  }

  protected override render(): TemplateResult {
    const divided = this.#minimized.length || this.#given('[trash]').length;
    const expand = (window: ManagedWindow) => (event: Event) => {
      event.stopPropagation();
      window.activate();
    };
    return html`
      <div class="edge ${this.side}">
        <div
          class="dock"
          part="dock"
          role="toolbar"
          aria-label=${this.label || say(this, 'Dock')}
          aria-orientation=${this.side === 'bottom' ? 'horizontal' : 'vertical'}
          @pointerdown=${this.#onPointerDown}
          @pointermove=${this.#onPointerMove}
          @pointerleave=${this.#onPointerMove}
          @keydown=${this.#onKeyDown}
          @focusin=${this.#onFocusIn}
        >
          ${repeat(
            this.#apps,
            (tile) => tile,
            (tile) =>
              tile.parentNode === this
                ? html`
                    <slot class="app"></slot>
                  `
                : tile,
          )}
          ${
            divided
              ? html`
                  <div class="divider"></div>
                `
              : nothing
          }
          ${this.#minimized.map(
            (window) => html`
              <aqua-dock-item class="window" label=${window.label} @aqua-launch=${expand(window)}>
                <span class="miniature"></span>
              </aqua-dock-item>
            `,
          )}
          <slot class="trash"></slot>
        </div>
      </div>
    `;
  }
}

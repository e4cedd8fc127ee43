import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Children } from '../../behaviors/observers/children.js';
import { Memory } from '../../behaviors/storage/memory.js';
import { longPressTime } from '../../behaviors/pointer/long-press.js';
import { dragToReorder, moved } from '../../behaviors/pointer/reorder.js';
import { arrowStep, rove } from '../../behaviors/keyboard/roving.js';
import { choice, flag, number, text } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { isUpgraded } from '../../core/nodes.js';
import { storedWords } from '../../core/store.js';
import { say } from '../../core/strings.js';
import { flatPath, isRtl, setAttribute } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { desks, docks } from '../desktop/contracts.js';
import type { DeskApp } from '../desktop/desk-app.js';
import type { DeskDock, ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import type { AquaDockItem } from '../dock-item/dock-item.js';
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
export class AquaDock extends AquaElement implements DeskDock {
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
  #manager?: WindowManager;
  #order: string[] = [];
  #minimized: ManagedWindow[] = [];
  #current?: EventTarget | null;
  /** The tiles of applications that the author gave none. They stand in the shadow tree. */
  #ownTiles = new Map<DeskApp, AquaDockItem>();

  constructor() {
    super();
    new Children(this, { subtree: true, attributeFilter: ['trash', 'hidden', 'app'] });
    docks.offer(this, this);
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
    const order = this.#order;
    const rank = (item: Element): number => (order.includes(keyOf(item)) ? order.indexOf(keyOf(item)) : order.length);
    return [...this.#given(':not([trash])'), ...this.#ownTiles.values()].sort((a, b) => rank(a) - rank(b));
  }

  get #windowTiles(): AquaDockItem[] {
    return [...(this.shadowRoot?.querySelectorAll<AquaDockItem>('.window') ?? [])];
  }

  get #tiles(): AquaDockItem[] {
    return [...this.#apps, ...this.#windowTiles, ...this.#given('[trash]')];
  }

  /** A minimized window's tile, also of one that has only just come out. @internal */
  tileFor(window: ManagedWindow): Element | undefined {
    if (window.minimized) {
      this.requestUpdate();
      this.flush();
    }
    return this.#windowTiles[this.#minimized.indexOf(window)];
  }

  override focus(): void {
    this.#tiles.find((tile) => tile.tabbable)?.focus();
  }

  override connectedCallback(): void {
    this.#order = storedWords(this.#memory.read().order) ?? this.#order;
    this.#findDesktop();
    whenUpgraded(flatPath(this), () => this.#findDesktop());
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#findDesktop();
  }

  #findDesktop(): void {
    const before = this.#manager?.desk;
    this.#manager = this.isConnected ? desks.nearest(this) : undefined;
    const now = this.#manager?.desk;
    before?.removeEventListener('aqua-windows-change', this.#refresh);
    now?.addEventListener('aqua-windows-change', this.#refresh);
    for (const desk of [before, now]) desk?.refitSoon();
    this.requestUpdate();
  }

  protected override attributeChanged(): void {
    this.#manager?.desk.refitSoon();
  }

  protected override willUpdate(): void {
    const now = this.#manager?.windows.filter((window) => window.minimized && window.open) ?? [];
    this.#minimized = [...new Set([...this.#minimized.filter((window) => now.includes(window)), ...now])];
    const given = [...this.children].map((item) => item.getAttribute('app'));
    const apps = this.#manager?.desk.apps.filter(({ name }) => !given.includes(name)) ?? [];
    this.#ownTiles = new Map(apps.map((app) => [app, this.#tileOf(app)]));
  }

  #tileOf(app: DeskApp): AquaDockItem {
    const page = this.ownerDocument;
    const tile = this.#ownTiles.get(app) ?? page.createElement('aqua-dock-item');
    const icon = tile.firstElementChild ?? tile.appendChild(page.createElement('aqua-icon'));
    setAttribute(icon, 'name', app.icon || 'application');
    return Object.assign(tile, { app: app.name, label: app.name });
  }

  protected override updated(): void {
    const tiles = this.#tiles;
    const style = this.find('.dock')?.style;
    const given = this.#apps.filter((tile) => tile.parentNode === this);
    this.renderRoot
      .querySelectorAll<HTMLSlotElement>('.app')
      .forEach((slot, index) => slot.assign(...given.slice(index, index + 1)));
    this.find<HTMLSlotElement>('.trash')?.assign(...this.#given('[trash]'));
    style?.setProperty('--_wanted', `${this.tileSize}px`);
    style?.setProperty('--_count', String(tiles.length || 1));
    const stop = tiles.find((tile) => tile === this.#current) ?? tiles[0];
    for (const tile of tiles) {
      tile.tabbable = tile === stop;
      if (isUpgraded(tile)) tile.requestUpdate();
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
    const index = this.#apps.findIndex((tile) => press.composedPath().includes(tile));
    const item = this.#apps[index];
    if (!item || press.button || item.open) return;
    const across = this.side === 'bottom';
    const line = { elements: () => this.#apps, axis: across ? 'x' : 'y', reversed: across && isRtl(this) } as const;
    const stop = dragToReorder(
      press,
      index,
      { ...line, keys: () => this.#apps, move: (from, to) => this.#move(from, to), done: () => this.#reordered() },
      item,
    );
    // A press that is held opens the tile's menu, which then has the pointer.
    item.addEventListener('aqua-open', stop, { once: true, signal: AbortSignal.timeout(2 * longPressTime) });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tile = this.#tiles.find((each) => event.composedPath().includes(each));
    if (!tile || event.defaultPrevented) return;
    const axis = this.side === 'bottom' ? 'horizontal' : 'vertical';
    const index = this.#apps.indexOf(tile);
    const step = event.altKey && index >= 0 && arrowStep(event.key, { axis, rtl: isRtl(this) });
    if (event.key === 'Escape') return this.#manager?.active?.focus();
    if (!step) return rove(event, this.#tiles, tile, { axis })?.focus();
    event.preventDefault();
    this.#move(index, index + step);
    tile.focus();
    this.#reordered();
  }

  #onFocusIn({ target }: FocusEvent): void {
    this.#current = target;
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

import { type TemplateResult, html, nothing } from 'lit';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { Memory } from '../../behaviors/storage/memory.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { hiders } from '../../behaviors/overlays/reveal.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { choice, number, text } from '../../core/attributes.js';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { emit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { storedNumber } from '../../core/store.js';
import { say } from '../../core/strings.js';
import { flatPath, isRtl } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { deskWindows, desks } from '../desktop/contracts.js';
import type { DrawerRoom } from '../desktop/frames.js';
import type { ManagedWindow } from '../desktop/managed.js';
import { WindowPart } from '../window/window-parts.js';
import { drawerStyles } from './drawer.styles.js';

type Edge = DrawerRoom['edge'];

/** How little of it shows while it is being dragged shut, in px. */
const sliver = 10;

/**
 * A panel that slides out from behind its window.
 *
 * @tag aqua-drawer
 * @slot - The content.
 * @fires {CustomEvent<{extent: number}>} aqua-resize - The user resized it.
 * @csspart drawer - The drawer.
 * @csspart content - The box around the content.
 * @csspart edge - The outer edge, which resizes it.
 */
export class AquaDrawer extends OpenableElement {
  static override styles = drawerStyles;

  /** The side that it prefers. It takes the opposite one if only that has room. */
  @choice('right', 'left', 'bottom') side!: 'right' | 'left' | 'bottom';
  /** How far it comes out, in px. */
  @number(180) extent!: number;
  /** Dragged smaller than this, it closes. */
  @number(70) minExtent!: number;
  /** The farthest that it can be dragged. */
  @number(500) maxExtent!: number;
  /** Names it for assistive technology. */
  @text() label!: string;

  readonly #memory = new Memory(this, 'drawers');
  protected readonly openState: OpenState = new OpenState(this, {
    standing: true,
    present: () => {
      this.#chooseEdge();
      this.#remember();
    },
    dismiss: () => {
      if (hasFocusWithin(this)) queueMicrotask(() => this.#window?.focus());
      this.#remember();
    },
  });

  #edge?: Edge;
  /** The extent during a drag, which may be less than the least. */
  #dragged?: number;
  #window?: ManagedWindow;

  constructor() {
    super();
    new WindowPart(this, 'drawer');
    hiders.offer(this, {
      reveal: () => {
        this.open = true;
        this.flush();
      },
    });
  }

  override connectedCallback(): void {
    const { open, extent } = this.#memory.read();
    const storedExtent = storedNumber(extent);
    if (storedExtent) this.extent = clamp(storedExtent, this.minExtent, this.maxExtent);
    if (typeof open === 'boolean') this.open = open;
    this.#memory.assume({ open: this.open, extent: this.extent });
    this.#findWindow();
    whenUpgraded(flatPath(this), () => this.#findWindow());
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#window?.framing.leaveRoom(this, undefined);
    this.#window = undefined;
  }

  #findWindow(): void {
    this.#window = deskWindows.nearest(this);
    if (this.open) requestAnimationFrame(() => this.#chooseEdge());
  }

  #remember(): void {
    this.#memory.write({ open: this.open, extent: this.extent });
  }

  #chooseEdge(): void {
    const window = this.#window;
    const { side, extent } = this;
    if (!window || side === 'bottom') return;
    const desk = desks.nearest(window)?.desk;
    const screen = boxIn(window, viewportBox(desk ?? this.ownerDocument.documentElement));
    const room = { left: -screen.x, right: screen.x + screen.width - window.offsetWidth };
    const roomy = ([side, side === 'left' ? 'right' : 'left'] as const).find((edge) => room[edge] >= extent);
    // A page scrolls only towards the end of its lines.
    const reachable = isRtl(this.ownerDocument.documentElement) ? 'left' : 'right';
    this.#edge = roomy ?? (desk ? side : reachable);
    this.requestUpdate();
  }

  protected override attributeChanged(name: string): void {
    if (name === 'side') this.#edge = undefined;
    super.attributeChanged(name);
  }

  readonly #resize = resizer({
    get: () => this.extent,
    set: (extent) => {
      this.#dragged = clamp(extent, sliver, this.maxExtent);
      this.requestUpdate();
    },
    growth: ({ x, y }) => ({ right: x, left: -x, bottom: y })[this.#edge ?? this.side],
    done: (extent) => {
      this.#dragged = undefined;
      this.requestUpdate();
      if (extent < this.minExtent) return this.close();
      this.extent = Math.round(Math.min(extent, this.maxExtent));
      this.#remember();
      emit(this, 'aqua-resize', { extent: this.extent });
    },
  });

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return this.#resize(event);
    event.preventDefault();
    this.close();
  }

  protected override updated(): void {
    this.find('.slot')?.style.setProperty('--_extent', `${this.#dragged ?? this.extent}px`);
    if (this.#dragged === this.extent) this.#dragged = undefined;
    this.#window?.framing.leaveRoom(
      this,
      this.open ? { edge: this.#edge ?? this.side, extent: this.extent } : undefined,
    );
  }

  protected override render(): TemplateResult {
    const edge = this.#edge ?? this.side;
    return html`
      <div class="slot ${edge}" ?inert=${!this.open}>
        <div class="drawer" part="drawer" role="group" aria-label=${this.label || nothing}>
          <div id="content" class="content" part="content"><slot></slot></div>
          <div
            class="edge"
            part="edge"
            role="separator"
            tabindex="0"
            aria-label=${say(this, 'Resize')}
            aria-orientation=${edge === 'bottom' ? 'horizontal' : 'vertical'}
            aria-controls="content"
            aria-valuemin=${this.minExtent}
            aria-valuenow=${this.extent}
            aria-valuemax=${this.maxExtent}
            @pointerdown=${this.#resize}
            @keydown=${this.#onKeyDown}
          ></div>
        </div>
      </div>
    `;
  }
}

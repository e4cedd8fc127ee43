import { type TemplateResult, html, nothing } from 'lit';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { Memory } from '../../behaviors/storage/memory.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { choice, number, text } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { storedNumber } from '../../core/store.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { takeSlot } from '../window/window-slot.js';
import { drawerStyles } from './drawer.styles.js';

type Edge = 'right' | 'left' | 'bottom';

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

  get #window(): HTMLElement | undefined {
    return closest(this, 'aqua-window');
  }

  override connectedCallback(): void {
    const { open, extent } = this.#memory.read();
    takeSlot(this, 'drawer');
    if (storedNumber(extent)) this.extent = clamp(extent as number, this.minExtent, this.maxExtent);
    if (typeof open === 'boolean') this.open = open;
    this.#memory.assume({ open: this.open, extent: this.extent });
    super.connectedCallback();
    if (this.open) requestAnimationFrame(() => this.#chooseEdge());
  }

  #remember(): void {
    this.#memory.write({ open: this.open, extent: this.extent });
  }

  #chooseEdge(): void {
    const window = this.#window?.getBoundingClientRect();
    const screen = (closest(this, 'aqua-desktop') ?? this.ownerDocument.documentElement).getBoundingClientRect();
    const { side, extent } = this;
    const room = {
      left: (window?.left ?? 0) - screen.left,
      right: screen.right - (window?.right ?? 0),
      bottom: Infinity,
    };
    const opposite = side === 'left' ? 'right' : 'left';
    this.#edge = room[side] < extent && room[opposite] >= extent ? opposite : side;
    this.requestUpdate();
  }

  protected override attributeChanged(name: string): void {
    if (name === 'side') this.#edge = undefined;
    super.attributeChanged(name);
  }

  readonly #resize = resizer({
    get: () => this.extent,
    set: (extent) => {
      this.#dragged = clamp(extent, 10, this.maxExtent);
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

  protected override updated(): void {
    this.find('.slot')?.style.setProperty('--_extent', `${this.#dragged ?? this.extent}px`);
    if (this.#dragged === this.extent) this.#dragged = undefined;
  }

  protected override render(): TemplateResult {
    const edge = this.#edge ?? this.side;
    return html`
      <div class="slot ${edge}" ?inert=${!this.open}>
        <div class="drawer" part="drawer" role="group" aria-label=${this.label || nothing}>
          <div class="content" part="content"><slot></slot></div>
          <div
            class="edge"
            part="edge"
            role="separator"
            tabindex="0"
            aria-label=${say(this, 'Resize')}
            aria-orientation=${edge === 'bottom' ? 'horizontal' : 'vertical'}
            aria-valuenow=${this.extent}
            aria-valuemax=${this.maxExtent}
            @pointerdown=${this.#resize}
            @keydown=${this.#resize}
          ></div>
        </div>
      </div>
    `;
  }
}

import { blockAround } from '../desktop/blocking.js';
import { flatPath, setAttribute } from '../../core/tree.js';
import type { LayerHost, QueuedLayer } from '../../dialogs/layer/layer-host.js';
import type { Framed, WindowFraming } from './window-framing.js';

type Sheeted = Framed & { readonly framing: WindowFraming };

/** A window's side of its sheets. */
export class WindowSheets implements LayerHost {
  readonly queue: QueuedLayer[] = [];
  /** Whether a sheet blocks the window. */
  blocked = false;
  readonly #window: Sheeted;
  #moved?: { child: Element; slot: string | null };

  constructor(window: Sheeted) {
    this.#window = window;
  }

  get element(): Element {
    return this.#window;
  }

  block(sheet: HTMLElement): () => void {
    const window = this.#window;
    // In a slot of its own, the sheet is outside the content, which can then be made inert as a whole.
    if (sheet.parentNode === window) {
      this.#moved = { child: sheet, slot: sheet.getAttribute('slot') };
      sheet.slot = 'sheet';
    }
    this.#setBlocked(true);
    const body = window.find('.body') as Element;
    const unblock = flatPath(sheet).includes(body) ? blockAround(sheet, body) : undefined;
    return () => {
      unblock?.();
      this.#setBlocked(false);
    };
  }

  presented(frame: HTMLElement): void {
    const { manager, framing } = this.#window;
    framing.sheet = frame;
    if (manager) return framing.refit();
    // A window in the page's flow cannot move, so the sheet does.
    frame.style.left = '';
    const { left, right } = frame.getBoundingClientRect();
    frame.style.left = `${Math.max(0, -left) || Math.min(0, frame.ownerDocument.documentElement.clientWidth - right)}px`;
  }

  vacate(): void {
    this.#window.framing.sheet = undefined;
    if (this.#window.framing.placed) this.#window.framing.refit();
    if (this.#moved) setAttribute(this.#moved.child, 'slot', this.#moved.slot);
    this.#moved = undefined;
    this.#window.setState('sheeted', false);
  }

  /** Closes the sheets that wait, then the one that shows. */
  cancelAll(): void {
    for (const sheet of this.queue.toReversed()) sheet.abandon();
  }

  #setBlocked(blocked: boolean): void {
    this.blocked = blocked;
    if (blocked) this.#window.setState('sheeted', true);
    this.#window.manager?.update();
    this.#window.requestUpdate();
    this.#window.flush();
  }
}

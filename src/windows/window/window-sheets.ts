import { blockAround } from '../../behaviors/blocking.js';
import type { BaseElement } from '../../core/base-element.js';
import { flatPath, setAttribute } from '../../core/tree.js';
import type { LayerHost, QueuedLayer } from '../../dialogs/layer/layer-host.js';

/** A window's side of its sheets. */
export class WindowSheets implements LayerHost {
  readonly queue: QueuedLayer[] = [];
  /** Whether a sheet blocks the window. */
  blocked = false;
  readonly #window: BaseElement & { collapsed: boolean };
  #moved?: { child: Element; slot: string | null };

  constructor(window: BaseElement & { collapsed: boolean }) {
    this.#window = window;
  }

  get element(): Element {
    return this.#window;
  }

  block(sheet: HTMLElement): () => void {
    const window = this.#window;
    window.collapsed = false;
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

  vacate(): void {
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
    this.#window.requestUpdate();
    this.#window.flush();
  }
}

import { holdSlot } from '../../behaviors/observers/held-attributes.js';
import { offsetsIn, viewportBox } from '../../core/coordinates.js';
import { contains } from '../../core/tree.js';
import type { QueuedLayer, SheetHost } from '../../dialogs/layer/layer-host.js';
import { blockAround } from '../desktop/blocking.js';
import type { Framed, WindowFraming } from './window-framing.js';

type Sheeted = Framed & { readonly open: boolean; readonly framing: WindowFraming };

/** A window's side of its sheets. */
export class WindowSheets implements SheetHost {
  readonly queue: QueuedLayer[] = [];
  /** Whether a sheet blocks the window. */
  blocked = false;
  readonly #window: Sheeted;
  #leaveSlot?: () => void;

  constructor(window: Sheeted) {
    this.#window = window;
  }

  get element(): Element {
    return this.#window;
  }

  get closed(): boolean {
    return !this.#window.open;
  }

  block(sheet: HTMLElement): () => void {
    const window = this.#window;
    // In a slot of its own, the sheet is outside the content, which can then be made inert as a whole.
    if (sheet.parentNode === window) this.#leaveSlot ??= holdSlot(sheet, 'sheet');
    this.#setBlocked(true);
    const body = window.find('.body');
    const unblock = body && contains(body, sheet) ? blockAround(sheet, body) : undefined;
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
    const { left, right } = viewportBox(frame);
    const shift = Math.max(0, -left) || Math.min(0, frame.ownerDocument.documentElement.clientWidth - right);
    frame.style.left = `${offsetsIn(frame)({ x: shift, y: 0 }).x}px`;
  }

  vacate(): void {
    this.#window.framing.sheet = undefined;
    if (this.#window.framing.placed) this.#window.framing.refit();
    this.#leaveSlot?.();
    this.#leaveSlot = undefined;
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

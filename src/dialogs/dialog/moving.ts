import type { ReactiveController } from 'lit';
import { followDrag } from '../../behaviors/pointer/drag.js';
import { arrowOffset } from '../../behaviors/keyboard/roving.js';
import type { BaseElement } from '../../core/base-element.js';
import { viewportBox, zoomOf } from '../../core/coordinates.js';
import { originOf } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { rendered } from '../../core/rendered.js';
import { closest } from '../../core/tree.js';

const keyStep = 10;

/** Moves a dialog by its title bar, or with Control-Option and an arrow key. It always stays whole on screen. */
export class Moving implements ReactiveController {
  readonly #host: BaseElement;
  #offset: Point = { x: 0, y: 0 };

  constructor(host: BaseElement) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('aqua-open', ({ target }) => {
      if (target === host && (this.#offset.x || this.#offset.y)) this.#place({ x: 0, y: 0 });
    });
  }

  get #frame(): HTMLElement {
    return rendered(this.#host, '.frame');
  }

  hostUpdated(): void {
    this.#frame.onpointerdown = (press) => this.#onPointerDown(press);
    this.#frame.onkeydown = (event) => this.#onKeyDown(event);
  }

  /** Brings it back, after it has grown or the viewport has shrunk. */
  keepOnScreen(): void {
    if (this.#offset.x || this.#offset.y) this.#moveFrom(this.#offset, { x: 0, y: 0 });
  }

  #place(offset: Point): void {
    this.#offset = offset;
    Object.assign(this.#frame.style, { left: `${offset.x}px`, top: `${offset.y}px` });
  }

  /** `by` is in the viewport's pixels. In the top layer they differ from the dialog's own by its zoom alone. */
  #moveFrom(start: Point, by: Point): void {
    const frame = viewportBox(this.#frame);
    const room = viewportBox(rendered(this.#host, 'dialog'));
    const zoom = zoomOf(this.#frame);
    const { x, y } = this.#offset;
    this.#place({
      x: clamp(start.x + by.x / zoom, x + (room.left - frame.left) / zoom, x + (room.right - frame.right) / zoom),
      y: clamp(start.y + by.y / zoom, y + (room.top - frame.top) / zoom, y + (room.bottom - frame.bottom) / zoom),
    });
  }

  #onPointerDown(press: PointerEvent): void {
    if (press.button || !this.#host.find('.title-bar')?.contains(originOf(press))) return;
    press.preventDefault();
    const start = this.#offset;
    followDrag(
      press,
      { move: (by) => this.#moveFrom(start, by), end: (cancelled) => cancelled && this.#place(start) },
      this.#frame,
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    const by = event.ctrlKey && event.altKey && this.#host.find('.title-bar') && arrowOffset(event.key, keyStep);
    if (!by || event.defaultPrevented || closest(originOf(event), 'dialog') !== this.#frame.parentElement) return;
    event.preventDefault();
    this.#moveFrom(this.#offset, by);
  }
}

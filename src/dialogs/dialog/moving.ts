import type { ReactiveController } from 'lit';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { arrowOffset } from '../../behaviors/keyboard/roving.js';
import type { BaseElement } from '../../core/base-element.js';
import { type Point, clamp } from '../../core/geometry.js';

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
    return this.#host.find('.frame') as HTMLElement;
  }

  hostUpdated(): void {
    this.#frame.onpointerdown = (press) => this.#onPointerDown(press);
    this.#frame.onkeydown = (event) => this.#onKeyDown(event);
  }

  #place(offset: Point): void {
    this.#offset = offset;
    Object.assign(this.#frame.style, { left: `${offset.x}px`, top: `${offset.y}px` });
  }

  #moveFrom(start: Point, by: Point): void {
    const frame = this.#frame.getBoundingClientRect();
    const room = (this.#frame.parentElement as Element).getBoundingClientRect();
    const { x, y } = this.#offset;
    this.#place({
      x: clamp(start.x + by.x, x + room.left - frame.left, x + room.right - frame.right),
      y: clamp(start.y + by.y, y + room.top - frame.top, y + room.bottom - frame.bottom),
    });
  }

  #onPointerDown(press: PointerEvent): void {
    if (press.button || !this.#host.find('.title-bar')?.contains(press.target as Node)) return;
    press.preventDefault();
    const start = this.#offset;
    startDrag(press, { move: (by) => this.#moveFrom(start, by), end: (cancelled) => cancelled && this.#place(start) });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const by = event.ctrlKey && event.altKey && this.#host.find('.title-bar') && arrowOffset(event.key, 10);
    if (!by) return;
    event.preventDefault();
    this.#moveFrom(this.#offset, by);
  }
}

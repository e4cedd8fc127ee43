import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { type Box, type Point, type Size, clamp } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import { type Layout, scrollScale, tallest } from '../rows/layouts.js';

/** The one row virtualizer: which rows show in a view's `.scroller`, and where. `.probe` has the size of a cell. */
export class Viewport {
  cell: Size = { width: 80, height: 19 };
  /** The part of the content that shows. */
  area: Box = { x: 0, y: 0, width: 0, height: 0 };
  readonly #host: BaseElement;
  readonly #layout: () => Layout;
  #header = 0;
  #scrolled = 0;
  #measured = false;
  #listening = false;
  #wanted?: [index: number, align: ScrollLogicalPosition];

  constructor(host: BaseElement, layout: () => Layout) {
    this.#host = host;
    this.#layout = layout;
    new Resizing(host, () => this.#measure(), '.scroller', '.probe');
    host.addController({ hostUpdated: () => this.#updated(), hostDisconnected: () => (this.#measured = false) });
  }

  get scroller(): HTMLElement {
    return this.#host.find('.scroller') as HTMLElement;
  }

  get #scale(): number {
    return scrollScale(this.#layout().size.height, this.area.height);
  }

  #updated(): void {
    if (!this.#listening) this.scroller.addEventListener('scroll', () => this.#follow(), { passive: true });
    this.#listening = true;
    // Rows are there in the first frame, at the cost of one layout for all that changed in this task.
    if (!this.#measured || this.#wanted) queueMicrotask(() => this.#measure());
    this.#measured = true;
  }

  #measure(): void {
    const { scroller } = this;
    const probe = this.#host.find('.probe') as HTMLElement;
    if (!scroller.clientHeight) return;
    this.#header = this.#host.find('.head')?.offsetHeight ?? 0;
    this.cell = { width: probe.offsetWidth, height: probe.offsetHeight || this.cell.height };
    this.area = { ...this.area, width: scroller.clientWidth, height: scroller.clientHeight - this.#header };
    this.#follow(true);
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.reveal(...wanted);
  }

  #follow(always = false): void {
    const { scrollTop, scrollLeft } = this.scroller;
    if (!always && scrollTop === this.#scrolled && Math.abs(scrollLeft) === this.area.x) return;
    this.#scrolled = scrollTop;
    this.area = { ...this.area, x: Math.abs(scrollLeft) };
    this.#host.requestUpdate();
    this.#host.flush();
  }

  /** The rows to draw: a screenful and a margin, and always `kept`. */
  indexes(count: number, kept: number): number[] {
    const layout = this.#layout();
    const { area, cell } = this;
    area.y = clamp(Math.round(this.#scrolled * this.#scale), 0, layout.size.height - area.height);
    const margin = Math.min(2 * cell.height, 80);
    const found = area.height
      ? layout.indexesIn({ ...area, y: area.y - margin, height: area.height + 2 * margin })
      : [];
    return kept >= 0 && kept < count && !found.includes(kept) ? [...found, kept].sort((a, b) => a - b) : found;
  }

  /** The `style` of the box that holds the rows. */
  get contentStyle(): string {
    const { width, height } = this.#layout().size;
    return `height:${Math.min(height, tallest)}px${width ? `;width:${width}px` : ''}`;
  }

  /** The `style` of a box of the content. */
  styleOf({ x, y }: Point): string {
    const shift = this.#scale === 1 ? 0 : this.#scrolled - this.area.y;
    return `top:${y + shift}px;inset-inline-start:${x}px`;
  }

  /** A point of the screen in the content's coordinates. */
  toContent({ x, y }: Point): Point {
    const box = this.scroller.getBoundingClientRect();
    const zoom = box.width / this.scroller.offsetWidth || 1;
    return {
      x: (isRtl(this.#host) ? box.right - x : x - box.left) / zoom + this.area.x,
      y: (y - box.top) / zoom - this.#header + this.area.y,
    };
  }

  /** Scrolls a row into view. Before the view has a size, it does so when it gets one. */
  reveal(index: number, align: ScrollLogicalPosition = 'nearest'): void {
    this.#host.flush();
    const { area } = this;
    if (!area.height || !this.#host.isConnected) return void (this.#wanted = [index, align]);
    const box = this.#layout().boxOf(index);
    const end = box.y + box.height - area.height;
    const top = { start: box.y, end, center: (box.y + end) / 2, nearest: Math.min(box.y, Math.max(area.y, end)) }[
      align
    ];
    if (top !== area.y)
      this.scroller.scrollTop = (top > area.y && align !== 'start' ? Math.ceil : Math.floor)(top / this.#scale);
    if (this.#layout().size.width)
      this.scroller.scrollLeft =
        (isRtl(this.#host) ? -1 : 1) * Math.min(box.x, Math.max(area.x, box.x + box.width - area.width));
    this.#follow();
  }

  /** Scrolls toward a point that is at or beyond an edge, faster the farther out it is. */
  scrollToward({ y }: Point, inset = 0): void {
    const { top, bottom } = this.scroller.getBoundingClientRect();
    const beyond = Math.min(0, y - top - this.#header - inset) + Math.max(0, y - bottom + inset);
    if (!beyond) return;
    this.scroller.scrollTop += Math.sign(beyond) * Math.max(1, Math.min(Math.abs(beyond) / 2, 60) / this.#scale);
    this.#follow();
  }
}

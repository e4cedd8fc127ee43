import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { pointIn } from '../../core/coordinates.js';
import { type Box, type Point, type Size, clamp } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import { type Layout, scrollScale, tallest } from '../rows/layouts.js';

export interface Viewed {
  readonly host: BaseElement;
  readonly scroller: HTMLElement;
  readonly layout: Layout;
  draw(hasOnlyScrolled: boolean): void;
  readonly bars: { expectOverflow(): void };
}

/** Rows are drawn this far beyond each edge: two of them, or less where they are tall. */
const marginRows = 2;
const widestMargin = 80;
/** The most px that one step scrolls toward a pointer. */
const fastestStep = 60;

/** The one row virtualizer: which rows show in a view's scroller, and where. `.probe` has the size of a cell. */
export class Viewport {
  cell: Size = { width: 80, height: 19 };
  /** The part of the content that shows. */
  area: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** How far it has scrolled in all to keep up with rows that moved. */
  shifted = 0;
  readonly #view: Viewed;
  #header = 0;
  #scrolled = 0;
  #scale = 1;
  /** Where scrolling is in proportion, the part of the place that is finer than `scrollTop`. */
  #remainder = 0;
  #contentSize = '';
  #measured = false;
  #wanted?: [index: number, align: ScrollLogicalPosition];

  constructor(view: Viewed) {
    this.#view = view;
    new Resizing(view.host, () => this.#measure(), '.scroller', '.view > .probe');
    view.host.addController({ hostUpdated: () => this.#updated(), hostDisconnected: () => (this.#measured = false) });
  }

  #updated(): void {
    if (!this.#view.host.hasUpdated)
      this.#view.scroller.addEventListener('scroll', () => this.#follow(), { passive: true });
    // Rows are there in the first frame, at the cost of one layout for all that changed in this task.
    if (!this.#measured || this.#wanted) queueMicrotask(() => this.#measure());
    this.#measured = true;
  }

  #measure(): void {
    const { host, scroller } = this.#view;
    const probe = host.find('.view > .probe');
    if (!probe || !scroller.clientHeight) return;
    const before = JSON.stringify([this.cell, this.area]);
    const isFirst = !this.area.height;
    this.#header = host.find('.scroller > .head')?.offsetHeight ?? 0;
    this.cell = { width: probe.offsetWidth, height: probe.offsetHeight || this.cell.height };
    this.area = { ...this.area, width: scroller.clientWidth, height: scroller.clientHeight - this.#header };
    if (isFirst && this.#view.layout.size.height > this.area.height) this.#view.bars.expectOverflow();
    if (JSON.stringify([this.cell, this.area]) !== before) host.requestUpdate();
    this.#follow();
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.reveal(...wanted);
  }

  #follow(): void {
    const { host, scroller } = this.#view;
    const { scrollTop, scrollLeft } = scroller;
    const hasMoved = scrollTop !== this.#scrolled || Math.abs(scrollLeft) !== this.area.x;
    if (hasMoved) this.#remainder = 0;
    this.#scrolled = scrollTop;
    this.area.x = Math.abs(scrollLeft);
    if (host.isUpdatePending) host.flush();
    else if (hasMoved) this.#view.draw(true);
  }

  /** Gives the content its size, and scrolls by as much as the rows that show have moved. */
  lay(content: HTMLElement, shift: number): void {
    const { scroller, layout } = this.#view;
    const { width, height } = layout.size;
    const top = shift && scroller.scrollTop * this.#scale + this.#remainder + shift;
    const size = `height:${Math.min(height, tallest)}px${width ? `;width:${width}px` : ''}`;
    if (size !== this.#contentSize) content.style.cssText = this.#contentSize = size;
    this.#scale = scrollScale(height, this.area.height);
    if (shift) {
      const before = this.area.y;
      scroller.scrollTop = Math.round(top / this.#scale);
      this.#scrolled = scroller.scrollTop;
      this.#remainder = this.#scale === 1 ? 0 : top - this.#scrolled * this.#scale;
      this.shifted += this.#topIn(height) - before;
    }
    this.area.y = this.#topIn(height);
  }

  #topIn(height: number): number {
    return clamp(Math.round(this.#scrolled * this.#scale + this.#remainder), 0, height - this.area.height);
  }

  /** The rows that show, or with `margin` those that are worth drawing. */
  indexes(withMargin = false): number[] {
    const { area, cell } = this;
    const margin = withMargin ? Math.min(marginRows * cell.height, widestMargin) : 0;
    const reach = { ...area, y: area.y - margin, height: area.height + 2 * margin };
    return area.height ? this.#view.layout.indexesIn(reach) : [];
  }

  /** The `top` to draw at, for a place in the content. */
  topFor(y: number): number {
    return this.#scale === 1 ? y : y + this.#scrolled - this.area.y;
  }

  /** A point of the screen in the content's coordinates. */
  toContent(point: Point): Point {
    const { host, scroller } = this.#view;
    const { x, y } = pointIn(scroller, point);
    return { x: (isRtl(host) ? scroller.offsetWidth - x : x) + this.area.x, y: y - this.#header + this.area.y };
  }

  /** Scrolls a row into view once the changes of this task are drawn. */
  revealSoon(index: number): void {
    this.#wanted = [index, 'nearest'];
  }

  /** Scrolls a row into view. Before the view has a size, it does so when it gets one. */
  reveal(index: number, align: ScrollLogicalPosition = 'nearest'): void {
    this.#view.host.flush();
    const { host, scroller, layout } = this.#view;
    const { area } = this;
    if (!area.height || !host.isConnected) return void (this.#wanted = [index, align]);
    this.#wanted = undefined;
    if (index < 0) return;
    const box = layout.boxOf(index);
    const end = box.y + box.height - area.height;
    const tops = { start: box.y, end, center: (box.y + end) / 2, nearest: Math.min(box.y, Math.max(area.y, end)) };
    const top = tops[align];
    const round = top > area.y && align !== 'start' ? Math.ceil : Math.floor;
    if (top !== area.y) scroller.scrollTop = round(top / this.#scale);
    if (layout.size.width)
      scroller.scrollLeft = (isRtl(host) ? -1 : 1) * Math.min(box.x, Math.max(area.x, box.x + box.width - area.width));
    this.#follow();
  }

  /** Scrolls one step toward a point that is beyond an edge, or within `inset` of it. The farther out, the faster. */
  scrollToward(point: Point, inset = 0): void {
    const { scroller } = this.#view;
    const { x, y } = pointIn(scroller, point);
    const step = (at: number, length: number, scale: number): number => {
      const beyond = Math.min(0, at - inset) + Math.max(0, at - length + inset);
      return Math.sign(beyond) * Math.max(1, Math.min(Math.abs(beyond) / 2, fastestStep) / scale);
    };
    scroller.scrollBy(step(x, this.area.width, 1), step(y - this.#header, this.area.height, this.#scale));
    this.#follow();
  }

  /** Changes when the view scrolls, but not when it only keeps up with rows that moved. */
  get position(): string {
    return `${this.area.x} ${this.area.y - this.shifted}`;
  }
}

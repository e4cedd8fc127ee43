import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { Contract } from '../../core/contract.js';
import { isInside } from '../../core/geometry.js';
import { ScrollBar } from './scroll-bar.js';

export type BarChoice = 'auto' | 'vertical' | 'horizontal' | 'both' | 'none';

/** Offered by a window. Bars that reach its corner leave room for the grow box, if it has one. */
export const growBoxes = new Contract<() => Element | null>('grow-box');

export interface ScrollBarOptions {
  /** Which bars show even with nothing to scroll. */
  always?(): BarChoice;
  /** What one click on an arrow scrolls. */
  unit?(): number;
  /** Makes the scroller a tab stop while it overflows. */
  focusable?: boolean;
}

/**
 * The theme's scroll bars over native scrolling. The host puts `render()` in a `.scrolling` box, after a `.scroller`
 * whose content, if it has an element for that, is `.scrolled`.
 *
 * @csspart scroll-bar - Each scroll bar.
 * @csspart scroll-arrow - Each arrow of a scroll bar.
 * @csspart scroll-track - The track of a scroll bar.
 * @csspart scroll-thumb - What is dragged along the track.
 */
export class ScrollBars implements ReactiveController, EventListenerObject {
  readonly #host: BaseElement;
  readonly #options: ScrollBarOptions;
  readonly #bars: [vertical: ScrollBar, horizontal: ScrollBar];
  readonly #resizing: Resizing;
  #overflowing = [false, false];

  constructor(host: BaseElement, options: ScrollBarOptions = {}) {
    const bar = (vertical: boolean): ScrollBar =>
      new ScrollBar(vertical, () => this.scroller, options.unit ?? (() => 16));
    this.#host = host;
    this.#options = options;
    this.#bars = [bar(true), bar(false)];
    this.#resizing = new Resizing(host, () => this.#refresh(), '.scroller', '.scrolled');
    host.addController(this);
  }

  get scroller(): HTMLElement {
    return this.#host.find('.scroller') as HTMLElement;
  }

  hostUpdated(): void {
    this.scroller?.addEventListener('scroll', this, { passive: true });
    this.#resizing.schedule();
  }

  handleEvent(): void {
    this.#measure()();
  }

  #measure(): () => void {
    const draws = this.#bars.map((bar, index) =>
      bar.measure(this.#host.find(index ? '.bar.horizontal' : '.bar.vertical')),
    );
    return () => draws.forEach((draw) => draw());
  }

  *#refresh(): Generator<void> {
    const box = this.scroller.parentElement as Element;
    const overflowing = this.#bars.map((bar) => bar.overflows);
    const cornered = this.#reachesGrowBox(box);
    yield;
    box.classList.toggle('cornered', cornered);
    if (String(overflowing) !== String(this.#overflowing)) {
      this.#overflowing = overflowing;
      if (this.#options.focusable) this.scroller.tabIndex = overflowing.includes(true) ? 0 : -1;
      this.#host.requestUpdate();
      this.#host.flush();
    }

    yield;
    const draw = this.#measure();
    yield;
    draw();
  }

  #reachesGrowBox(box: Element): boolean {
    const grow = growBoxes.nearest(this.#host)?.()?.getBoundingClientRect();
    return !!grow && isInside({ x: grow.x + 7, y: grow.y + 7 }, box.getBoundingClientRect());
  }

  render(placard?: unknown): TemplateResult {
    const always = this.#options.always?.() ?? 'auto';
    const shows = (index: number, name: BarChoice): boolean =>
      always !== 'none' && (always === 'both' || always === name || !!this.#overflowing[index]);
    return html`
      ${shows(0, 'vertical') ? this.#bars[0].render() : nothing}${shows(1, 'horizontal') || placard ? this.#bars[1].render(placard) : nothing}
    `;
  }
}

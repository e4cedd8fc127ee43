import { type ReactiveController, type TemplateResult, nothing } from 'lit';
import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { Contract } from '../../core/contract.js';
import { viewportBox } from '../../core/coordinates.js';
import { isInside } from '../../core/geometry.js';
import { setAttribute } from '../../core/tree.js';
import { ScrollBar } from './scroll-bar.js';

const axes = ['vertical', 'horizontal'] as const;
type Axis = (typeof axes)[number];

const lineHeight = 16;
const passes = 2;
/** Content this many times as tall as its view would overflow without a bar too. */
const clearOverflow = 1.25;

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
  readonly #bars: Record<Axis, ScrollBar>;
  readonly #resizing: Resizing;
  /** The bars that the content calls for. */
  #needed: Axis[] = [];
  #unconfirmed = false;

  constructor(host: BaseElement, options: ScrollBarOptions = {}) {
    const bar = (vertical: boolean): ScrollBar =>
      new ScrollBar(vertical, () => this.scroller, options.unit ?? (() => lineHeight));
    this.#host = host;
    this.#options = options;
    this.#bars = { vertical: bar(true), horizontal: bar(false) };
    this.#resizing = new Resizing(host, () => this.#refresh(), '.scroller', '.scrolled');
    host.addController(this);
  }

  get scroller(): HTMLElement {
    return this.#host.find('.scroller') as HTMLElement;
  }

  /** Starts with the vertical bar. One that comes later narrows the content, which must then be laid out again. */
  expectOverflow(): void {
    this.#needed = ['vertical'];
    this.#unconfirmed = true;
  }

  refreshSoon(): void {
    this.#resizing.schedule();
  }

  hostUpdated(): void {
    this.scroller?.addEventListener('scroll', this, { passive: true });
    // A window's own bars are known to reach its corner, which saves a layout.
    const ownGrowBox = growBoxes.of(this.#host);
    if (ownGrowBox) this.#setCornered(!!ownGrowBox());
    this.refreshSoon();
  }

  handleEvent(): void {
    this.#measure()();
  }

  #measure(): () => void {
    const draws = axes.map((axis) => this.#bars[axis].measure(this.#host.find(`.bar.${axis}`)));
    return () => draws.forEach((draw) => draw());
  }

  *#refresh(): Generator<void> {
    const cornered = growBoxes.of(this.#host) ? undefined : this.#reachesGrowBox();
    // A bar that comes or goes changes the room, and so may change what is needed.
    for (let pass = 0, changed = true; pass < passes; pass++) {
      const needed: Axis[] = changed ? this.#findNeeded() : this.#needed;
      changed = String(needed) !== String(this.#needed);
      yield;
      if (cornered !== undefined) this.#setCornered(cornered);
      this.#needed = needed;
      if (changed) {
        this.#host.requestUpdate();
        this.#host.flush();
      }
      yield;
    }
    const draw = this.#measure();
    yield;
    draw();
    const { scroller } = this;
    if (this.#options.focusable && (this.#needed.length || scroller.hasAttribute('tabindex')))
      setAttribute(scroller, 'tabindex', this.#needed.length ? '0' : '-1');
  }

  #findNeeded(): Axis[] {
    const { scrollHeight, clientHeight } = this.scroller;
    // An expected bar may itself be the cause of a slight overflow.
    const doubtful = this.#unconfirmed && scrollHeight < clientHeight * clearOverflow;
    this.#unconfirmed = false;
    return doubtful ? [] : axes.filter((axis) => this.#bars[axis].overflows);
  }

  #setCornered(cornered: boolean): void {
    this.scroller?.parentElement?.classList.toggle('cornered', cornered);
  }

  #reachesGrowBox(): boolean {
    const [growBox, box] = [growBoxes.nearest(this.#host)?.(), this.scroller.parentElement];
    if (!growBox || !box) return false;
    const { x, y, width, height } = viewportBox(growBox);
    return isInside({ x: x + width / 2, y: y + height / 2 }, viewportBox(box));
  }

  render(placard?: unknown): (TemplateResult | typeof nothing)[] {
    const always = this.#options.always?.() ?? 'auto';
    const shows = (axis: Axis): boolean =>
      always !== 'none' && (always === 'both' || always === axis || this.#needed.includes(axis));
    const vertical = shows('vertical') ? this.#bars.vertical.render() : nothing;
    const horizontal = shows('horizontal') || placard ? this.#bars.horizontal.render(placard) : nothing;
    return [vertical, horizontal];
  }
}

import { type TemplateResult, html } from 'lit';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { repeatWhilePressed } from '../../behaviors/pointer/repeat.js';
import { listen } from '../../core/events.js';
import { isRtl, windowOf } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { type Extent, scrollFor, thumbIn } from './thumb.js';

/** One bar over a native scroller. Lengths count from the start of the axis, which is the right in right-to-left. */
export class ScrollBar {
  readonly #vertical: boolean;
  readonly #scroller: () => HTMLElement;
  readonly #unit: () => number;

  constructor(vertical: boolean, scroller: () => HTMLElement, unit: () => number) {
    this.#vertical = vertical;
    this.#scroller = scroller;
    this.#unit = unit;
  }

  get #extent(): Extent {
    const scroller = this.#scroller();
    return this.#vertical
      ? { view: scroller.clientHeight, content: scroller.scrollHeight, scrolled: scroller.scrollTop }
      : { view: scroller.clientWidth, content: scroller.scrollWidth, scrolled: Math.abs(scroller.scrollLeft) };
  }

  get overflows(): boolean {
    const { view, content } = this.#extent;
    return view > 0 && content - view > 1;
  }

  #lengthOf(track: HTMLElement): number {
    return this.#vertical ? track.offsetHeight : track.offsetWidth;
  }

  get #mirrored(): boolean {
    return !this.#vertical && isRtl(this.#scroller());
  }

  #scrollTo(scrolled: number): void {
    this.#scroller().scrollTo({
      [this.#vertical ? 'top' : 'left']: this.#mirrored ? -scrolled : scrolled,
      behavior: 'instant',
    });
  }

  #scrollBy(distance: number): void {
    this.#scrollTo(this.#extent.scrolled + distance);
  }

  /** Measures, and returns the function that draws; so that both bars can measure before either draws. */
  measure(bar: HTMLElement | null): () => void {
    const thumb = bar?.querySelector<HTMLElement>('.thumb');
    if (!bar || !thumb) return () => {};
    const { start, length } = thumbIn(this.#lengthOf(thumb.parentElement as HTMLElement), this.#extent);
    const offset = `${Math.round(this.#mirrored ? -start : start)}px`;
    const empty = !this.overflows;
    return () => {
      bar.classList.toggle('empty', empty);
      thumb.style.inlineSize = `${Math.round(length)}px`;
      thumb.style.translate = this.#vertical ? `0 ${offset}` : offset;
    };
  }

  #onArrow(direction: 1 | -1): (press: PointerEvent) => void {
    return (press) => repeatWhilePressed(press, () => this.#scrollBy(direction * this.#unit()), undefined, 40);
  }

  #onTrack = (press: PointerEvent): void => {
    if (press.button || !this.overflows) return;
    const element = press.currentTarget as HTMLElement;
    const track = this.#lengthOf(element);
    const box = element.getBoundingClientRect();
    const along = ({ x, y }: PointerEvent): number =>
      track *
      (this.#vertical ? (y - box.top) / box.height : (this.#mirrored ? box.right - x : x - box.left) / box.width);
    const before = this.#extent;
    const { start, length } = thumbIn(track, before);
    const onThumb = press.target !== element;
    // Option does the other of the two things that a click in the track can do.
    if (onThumb || (readToken(element, '--aqua-scroll-track-click') === 'jump') !== press.altKey) {
      const grip = onThumb ? along(press) - start : length / 2;
      const follow = (event: PointerEvent): void => this.#scrollTo(scrollFor(along(event) - grip, track, this.#extent));
      if (!onThumb) follow(press);
      startDrag(press, {
        move: (_, event) => follow(event),
        end: (cancelled) => cancelled && this.#scrollTo(before.scrolled),
      });
      return;
    }
    let target = along(press);
    const direction = target < start ? -1 : 1;
    const page = (): void => {
      const now = thumbIn(track, this.#extent);
      const beyond = direction < 0 ? target < now.start : target > now.start + now.length;
      if (beyond) this.#scrollBy(direction * Math.max(this.#unit(), before.view - this.#unit()));
    };
    repeatWhilePressed(press, page, listen(windowOf(element), { pointermove: (event) => (target = along(event)) }));
  };

  #onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    this.#scroller().scrollBy(event.deltaX, event.deltaY);
  };

  // The scroller beneath takes the keys, so assistive technology has no use for the bar.
  render(before?: unknown): TemplateResult {
    return html`
      <div class="bar ${this.#vertical ? 'vertical' : 'horizontal'}" part="scroll-bar">
        ${before}
        <div
          class="rail"
          aria-hidden="true"
          @mousedown=${(event: Event) => event.preventDefault()}
          @wheel=${this.#onWheel}
        >
          <div class="step back" part="scroll-arrow" @pointerdown=${this.#onArrow(-1)}></div>
          <div class="trough" part="scroll-track" @pointerdown=${this.#onTrack}>
            <div class="thumb" part="scroll-thumb"></div>
          </div>
          <div class="step ahead" part="scroll-arrow" @pointerdown=${this.#onArrow(1)}></div>
        </div>
      </div>
    `;
  }
}

import { type TemplateResult, html } from 'lit';
import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { isRtl } from '../../core/tree.js';

const tabList = '[role=tablist]';
/** Zoom gives fractional lengths. */
const tolerance = 1.5;
/** How much of the next tab shows beyond the selected one. */
const peek = 16;
/** How much of the visible row an arrow scrolls by. */
const pageShare = 0.75;

/** Keeps every tab within reach when there are more than fit: arrows at both ends, and the selected one in view. */
export class TabScrolling implements EventListenerObject {
  readonly #host: BaseElement;
  readonly #resizing: Resizing;

  constructor(host: BaseElement) {
    this.#host = host;
    this.#resizing = new Resizing(host, () => this.#fit(), '.track');
  }

  get #vertical(): boolean {
    return !!this.#host.find('.vertical');
  }

  #lengthOf(selector: string): number {
    const element = this.#host.find(selector);
    // Reading the style of what is not drawn makes Chromium keep the old theme's rules for it.
    return element?.checkVisibility() ? parseFloat(getComputedStyle(element)[this.#vertical ? 'height' : 'width']) : 0;
  }

  revealSelected(): void {
    this.#resizing.schedule();
  }

  #fit(): void {
    const [list, selected] = [this.#host.find(tabList), this.#host.find('#selected')];
    const crowded = this.#lengthOf('.track') > this.#lengthOf('.strip') + tolerance;
    this.#host.find('.strip')?.classList.toggle('crowded', crowded);
    if (list && selected && crowded) {
      // Offsets ignore zoom and transforms, as scrolling does.
      const start = this.#vertical
        ? selected.offsetTop - list.offsetTop - list.scrollTop
        : selected.offsetLeft - list.offsetLeft - list.scrollLeft;
      const length = this.#lengthOf('#selected');
      this.#scrollBy(Math.min(0, start - peek) || Math.max(0, start + length + peek - this.#lengthOf(tabList)));
    }
    this.handleEvent();
  }

  #scrollBy(distance: number): void {
    this.#host.find(tabList)?.scrollBy(this.#vertical ? { top: distance } : { left: distance });
  }

  /** Dims the arrow at an end that has been reached. */
  handleEvent(): void {
    const done = Math.abs(this.#host.find(tabList)?.[this.#vertical ? 'scrollTop' : 'scrollLeft'] ?? 0);
    const range = this.#lengthOf('.track') - this.#lengthOf(tabList);
    this.#host.find('.arrow.back')?.toggleAttribute('disabled', done < tolerance);
    this.#host.find('.arrow:not(.back)')?.toggleAttribute('disabled', range - done < tolerance);
  }

  renderArrow(step: -1 | 1, label: string): TemplateResult {
    const page = (): void => {
      const mirror = !this.#vertical && isRtl(this.#host) ? -1 : 1;
      this.#scrollBy(step * mirror * this.#lengthOf(tabList) * pageShare);
    };
    return html`
      <button class="arrow text ${step < 0 ? 'back' : ''}" tabindex="-1" aria-label=${label} @click=${page}></button>
    `;
  }
}

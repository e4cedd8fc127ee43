import { type TemplateResult, html } from 'lit';
import { Resizing } from '../../behaviors/observers/resizing.js';
import type { BaseElement } from '../../core/base-element.js';
import { isRtl } from '../../core/tree.js';

const tolerance = 1.5;
const peek = 16;

/** Keeps every tab within reach when there are more than fit: arrows at both ends, and the selected one in view. */
export class TabScrolling implements EventListenerObject {
  readonly #host: BaseElement;
  readonly #resizing: Resizing;

  constructor(host: BaseElement) {
    this.#host = host;
    this.#resizing = new Resizing(host, () => this.#fit(), '.track');
  }

  get #list(): HTMLElement {
    return this.#host.find('[role=tablist]') as HTMLElement;
  }

  get #vertical(): boolean {
    return this.#list.ariaOrientation === 'vertical';
  }

  #length(element: Element): number {
    return parseFloat(getComputedStyle(element)[this.#vertical ? 'height' : 'width']);
  }

  revealSelected(): void {
    this.#resizing.schedule();
  }

  #fit(): void {
    const list = this.#list;
    const strip = list.parentElement as HTMLElement;
    strip.classList.toggle(
      'crowded',
      this.#length(list.firstElementChild as Element) > this.#length(strip) + tolerance,
    );
    const tab = this.#host.find('#selected')?.getBoundingClientRect();
    const view = list.getBoundingClientRect();
    const [start, end] = this.#vertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    if (tab) this.#scrollBy(Math.min(0, tab[start] - peek - view[start]) || Math.max(0, tab[end] + peek - view[end]));
    this.handleEvent();
  }

  #scrollBy(distance: number): void {
    this.#list[this.#vertical ? 'scrollTop' : 'scrollLeft'] += distance;
  }

  /** Dims the arrow at an end that has been reached. */
  handleEvent(): void {
    const list = this.#list;
    const done = Math.abs(this.#vertical ? list.scrollTop : list.scrollLeft);
    const range = this.#length(list.firstElementChild as Element) - this.#length(list);
    (list.previousElementSibling as HTMLButtonElement).disabled = done < tolerance;
    (list.nextElementSibling as HTMLButtonElement).disabled = range - done < tolerance;
  }

  renderArrow(step: -1 | 1, label: string): TemplateResult {
    const page = (): void => {
      const mirror = !this.#vertical && isRtl(this.#host) ? -1 : 1;
      this.#scrollBy(step * mirror * this.#length(this.#list) * 0.75);
    };
    return html`
      <button class="arrow text ${step < 0 ? 'back' : ''}" tabindex="-1" aria-label=${label} @click=${page}></button>
    `;
  }
}

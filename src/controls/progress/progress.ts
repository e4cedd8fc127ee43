import { type TemplateResult, html, nothing } from 'lit';
import { expectThat, warn } from '../../core/errors.js';
import { clamp } from '../../core/geometry.js';
import { setAttribute } from '../../core/tree.js';
import { Indicator } from '../indicator/indicator.js';
import { progressStyles } from './progress.styles.js';

/**
 * A progress bar. Without a value it is indeterminate.
 *
 * @tag aqua-progress
 * @csspart track - The whole bar.
 * @csspart fill - The part that is done.
 */
export class AquaProgress extends Indicator {
  static override styles = progressStyles;
  static override properties = { value: { noAccessor: true }, max: { noAccessor: true } };

  constructor() {
    super('Progress');
  }

  /**
   * How much is done, from 0 to `max`. Setting it to undefined or null makes the bar indeterminate.
   * @attr value
   */
  get value(): number {
    return clamp(this.#read('value'), 0, this.max);
  }

  set value(value: number | undefined | null) {
    this.#write('value', value);
  }

  /**
   * How much there is to do. Without it, 1.
   * @attr max
   */
  get max(): number {
    const max = this.#read('max');
    return max > 0 ? max : 1;
  }

  set max(max: number) {
    if (max == null || !(max <= 0)) this.#write('max', max);
  }

  /** The share that is done, from 0 to 1, or -1 if indeterminate. */
  get position(): number {
    return this.hasAttribute('value') ? this.value / this.max : -1;
  }

  #read(name: string): number {
    const text = this.getAttribute(name)?.trim();
    const number = text ? parseFloat(text) : 0;
    if (Number.isFinite(number)) return number;
    warn(this, `${name}="${text}" is not valid. Use a number.`);
    return 0;
  }

  #write(name: string, value: number | undefined | null): void {
    expectThat(value == null || Number.isFinite(+value), `<aqua-progress> ${name}`, 'a finite number', value);
    setAttribute(this, name, value == null ? null : String(+value));
  }

  protected override get moving(): boolean {
    return this.position < 0;
  }

  protected override updated(): void {
    super.updated();
    this.find('.track')?.style.setProperty('--_done', String(this.moving ? 1 : this.position));
  }

  protected override render(): TemplateResult {
    return html`
      <div
        class="track ${this.moving ? 'unknown' : ''}"
        part="track"
        role="progressbar"
        aria-valuemax=${this.max}
        aria-valuenow=${this.moving ? nothing : this.value}
      >
        <div class="fill" part="fill"></div>
      </div>
    `;
  }
}

import { type TemplateResult, html, nothing } from 'lit';
import { number } from '../../core/attributes.js';
import { clamp } from '../../core/geometry.js';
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

  /** How much is done. */
  @number() value!: number | undefined;
  /** How much there is to do. */
  @number(1) max!: number;

  constructor() {
    super('Progress');
  }

  get #total(): number {
    return this.max > 0 ? this.max : 1;
  }

  /** The share that is done, from 0 to 1, or -1 if indeterminate. */
  get position(): number {
    return this.value === undefined ? -1 : clamp(this.value / this.#total, 0, 1);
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
        aria-valuemax=${this.#total}
        aria-valuenow=${this.value === undefined ? nothing : clamp(this.value, 0, this.#total)}
      >
        <div class="fill" part="fill"></div>
      </div>
    `;
  }
}

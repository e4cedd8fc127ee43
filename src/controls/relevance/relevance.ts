import { type TemplateResult, css, html } from 'lit';
import { number } from '../../core/attributes.js';
import { clamp } from '../../core/geometry.js';
import { Indicator } from '../indicator/indicator.js';

/**
 * A bar that shows how well a result matches a search.
 *
 * @tag aqua-relevance
 * @csspart fill - The bar.
 */
export class AquaRelevance extends Indicator {
  static override styles = css`
    :host {
      display: inline-grid;
      width: 80px;
      vertical-align: middle;
    }
    .fill {
      height: 10px;
      background: repeating-linear-gradient(90deg, #6e6e6e 0 1px, #c0c0c0 0 2px);
      @container style(--_size: small) {
        height: 8px;
      }
      @container style(--aqua-material: bevel) {
        background: #999;
        box-shadow:
          inset 0 0 0 1px #333,
          inset 2px 2px #ddd;
      }
      @media (forced-colors: active) {
        background: CanvasText;
      }
    }
  `;

  /** How relevant it is. */
  @number(0) value!: number;
  /** The value of a perfect match. */
  @number(1) max!: number;

  constructor() {
    super('Relevance');
  }

  get #share(): number {
    return this.max > 0 ? clamp(this.value / this.max, 0, 1) : 0;
  }

  protected override updated(): void {
    (this.find('.fill') as HTMLElement).style.width = `${this.#share * 100}%`;
  }

  protected override render(): TemplateResult {
    return html`
      <div role="meter" aria-valuenow=${Math.round(this.#share * 100)}><div class="fill" part="fill"></div></div>
    `;
  }
}

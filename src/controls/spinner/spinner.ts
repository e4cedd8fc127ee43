import { type TemplateResult, css, html } from 'lit';
import { Indicator } from '../indicator/indicator.js';

/**
 * The chasing arrows: work is going on in the background.
 *
 * @tag aqua-spinner
 * @csspart arrows - The drawing.
 */
export class AquaSpinner extends Indicator {
  static override styles = css`
    :host {
      display: inline-grid;
      vertical-align: middle;
    }
    div {
      width: 16px;
      height: 16px;
      @container style(--_size: small) {
        width: 12px;
        height: 12px;
      }
      @media (prefers-reduced-motion: no-preference) {
        animation: chase 1.2s steps(16) infinite;
      }
    }
    :host(:state(offscreen)) div {
      animation-play-state: paused;
    }
    svg {
      display: block;
      fill: currentColor;
      @container style(--aqua-material: bevel) {
        shape-rendering: crispEdges;
      }
    }
    @keyframes chase {
      to {
        rotate: 1turn;
      }
    }
  `;

  constructor() {
    super('Working');
  }

  protected override get moving(): boolean {
    return true;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="text" part="arrows" role="progressbar">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path
            d="M2.6 11A6 6 0 0 1 7 1.9V0l4 2.6-4 2.6V3.4A4.6 4.6 0 0 0 3.8 10.3ZM13.4 5A6 6 0 0 1 9 14.1V16l-4-2.6 4-2.6v1.8a4.6 4.6 0 0 0 3.2-6.9Z"
          />
        </svg>
      </div>
    `;
  }
}

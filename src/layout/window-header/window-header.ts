import { type TemplateResult, css, html } from 'lit';
import { AquaElement } from '../../themes/aqua-element.js';
import { raisedBar } from '../../themes/frames.js';
import { tint } from '../../themes/gel.js';

/**
 * The strip under a title bar that tells about the window's contents.
 *
 * @tag aqua-window-header
 * @slot - Text or small controls.
 * @csspart header - The strip.
 */
export class AquaWindowHeader extends AquaElement {
  static override styles = css`
    :host {
      display: grid;
      flex: none;
    }
    div {
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 8px;
      min-height: 20px;
      padding: 1px 8px;
      border-bottom: 1px solid ${tint('#a3a3a3')};
      background: var(--aqua-bar-background);
      background-position: 0 -1px;
      &.text {
        font: var(--aqua-font-small);
      }
      @container style(--aqua-material: bevel) {
        min-height: 21px;
        border-color: #555;
        @container style(--aqua-active: 1) {
          border-color: #000;
          background: ${raisedBar};
        }
      }
    }
  `;

  protected override render(): TemplateResult {
    return html`
      <div class="text" part="header"><slot></slot></div>
    `;
  }
}

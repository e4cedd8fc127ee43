import { type TemplateResult, css, html, nothing } from 'lit';
import { choice, flag } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { isSwitchedOff } from '../group-box/switch-off.js';

/**
 * Static text in one of the system's font roles.
 *
 * @tag aqua-text
 * @slot - The text.
 * @csspart text - The text.
 */
export class AquaText extends AquaElement {
  static override styles = css`
    :host {
      display: block;
    }
    div {
      font: var(--_font, var(--aqua-font-system));
      letter-spacing: var(--aqua-letter-spacing);
      color: var(--aqua-text);
      @container style(--_size: small) {
        font: var(--_font, var(--aqua-font-small));
      }
      &[aria-disabled] {
        color: var(--aqua-text-disabled);
        @media (forced-colors: active) {
          color: GrayText;
        }
      }
    }
  `;

  /** The font role. Without it, the system font at the controls' size. */
  @choice('', 'system', 'system-emphasized', 'small', 'small-emphasized', 'application', 'label', 'mini')
  font!: '' | 'system' | 'system-emphasized' | 'small' | 'small-emphasized' | 'application' | 'label' | 'mini';
  /** Dims it, for the label of something that is disabled. */
  @flag() dimmed!: boolean;

  protected override updated(): void {
    this.find('div')?.style.setProperty('--_font', this.font ? `var(--aqua-font-${this.font})` : 'initial');
  }

  protected override render(): TemplateResult {
    const dimmed = this.dimmed || isSwitchedOff(this);
    return html`
      <div part="text" aria-disabled=${dimmed || nothing}><slot></slot></div>
    `;
  }
}

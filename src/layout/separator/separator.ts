import { type TemplateResult, html, nothing } from 'lit';
import { flag, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { separatorStyles } from './separator.styles.js';

/**
 * A dividing line. In an Aqua menu it is a blank gap.
 *
 * @tag aqua-separator
 * @csspart line - The line.
 * @csspart label - The words before the line.
 */
export class AquaSeparator extends AquaElement {
  static override styles = separatorStyles;

  /** Runs from top to bottom. */
  @flag() vertical!: boolean;
  /** Words that stand before the line and name what follows. */
  @text() label!: string;

  protected override render(): TemplateResult {
    return html`
      <div
        role="separator"
        aria-orientation=${this.vertical ? 'vertical' : nothing}
        aria-label=${this.label || nothing}
      >
        <span class="text" part="label" ?hidden=${!this.label}>${this.label}</span>
        <span class="line" part="line"></span>
      </div>
    `;
  }
}

import { type TemplateResult, html } from 'lit';
import { AquaElement } from '../../themes/aqua-element.js';
import { formGridStyles } from './form-grid.styles.js';

/**
 * Lays out a dialog: labels right-aligned on the baselines of their controls, with the theme's spacing. A `<label>`, or
 * a control's own `label`, goes in the first column. Separators, group boxes and anything with `data-aqua-wide` take both.
 *
 * @tag aqua-form-grid
 * @slot - Labels and controls.
 * @csspart grid - The grid.
 */
export class AquaFormGrid extends AquaElement {
  static override styles = formGridStyles;

  protected override render(): TemplateResult {
    return html`
      <div part="grid"><slot></slot></div>
    `;
  }
}

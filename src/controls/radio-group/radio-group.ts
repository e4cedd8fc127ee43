import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { flag } from '../../core/attributes.js';
import { ChoiceGroup } from '../choice-group/choice-group.js';

/**
 * A set of radio buttons, which is one control to its form.
 *
 * @tag aqua-radio-group
 * @slot - The `aqua-radio` elements.
 */
export class AquaRadioGroup extends ChoiceGroup {
  static override styles = [
    formControlStyles,
    css`
      :host([size='small' i]) {
        --aqua-size: small;
      }
      .body {
        display: flex;
        flex-direction: column;
        align-items: start;
        gap: 3px 12px;
        outline: 0;
        @container style(--aqua-material: bevel) {
          row-gap: 0;
        }
        @media (any-pointer: coarse) {
          row-gap: 6px;
        }
      }
      :host([horizontal]) .body {
        flex-flow: wrap;
      }
    `,
  ];

  /** Puts the buttons in a row. */
  @flag() horizontal!: boolean;

  protected get memberTag(): string {
    return 'aqua-radio';
  }
}

import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { choice, flag } from '../../core/attributes.js';
import { ChoiceGroup } from '../choice-group/choice-group.js';

/**
 * A set of bevel buttons. Joined in a row, they make the view control.
 *
 * @tag aqua-bevel-group
 * @slot - The `aqua-bevel-button` elements.
 */
export class AquaBevelGroup extends ChoiceGroup {
  static override styles = [
    formControlStyles,
    css`
      :host {
        align-items: center;
        vertical-align: middle;
      }
      .body {
        display: flex;
        flex-wrap: wrap;
        outline: 0;
      }
      :host([joined]) .body {
        flex-wrap: nowrap;
      }
      /* Neighbours share their outline. */
      :host([joined]) ::slotted(:not(:first-child)) {
        margin-inline-start: -1px !important;
      }
    `,
  ];

  /** With `radio` the group has the one value. With `toggle` or `push`, each button is a control of its own. */
  @choice('radio', 'toggle', 'push') behavior!: 'radio' | 'toggle' | 'push';
  /** Draws the buttons as segments of one control. */
  @flag() joined!: boolean;

  protected get memberTag(): string {
    return 'aqua-bevel-button';
  }

  /** @internal */
  override get exclusive(): boolean {
    return this.behavior === 'radio';
  }
}

import { FormAssociated } from '../../behaviors/forms/form-associated.js';
import { text } from '../../core/attributes.js';

/** What a submit button can change of how its form is sent. The attributes work with the button alone. */
export abstract class Submitter extends FormAssociated {
  /** Sent with `name` when it submits a form, and the result of a sheet or dialog that it closes. */
  @text() value!: string;

  /**
   * Takes the place of the form's `action`. In React 19 it may be a function. The property needs `aqua-elements/native`.
   * @attr formaction
   */
  declare formAction: string;
  /**
   * Takes the place of the form's `method`. The property needs `aqua-elements/native`.
   * @attr formmethod
   */
  declare formMethod: string;
  /**
   * Takes the place of the form's `enctype`. The property needs `aqua-elements/native`.
   * @attr formenctype
   */
  declare formEnctype: string;
  /**
   * Takes the place of the form's `target`. The property needs `aqua-elements/native`.
   * @attr formtarget
   */
  declare formTarget: string;
  /**
   * Sends the form without validating it. The property needs `aqua-elements/native`.
   * @attr formnovalidate
   */
  declare formNoValidate: boolean;
}

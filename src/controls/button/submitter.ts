import { FormAssociated } from '../../behaviors/forms/form-associated.js';
import { flag, text } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';
import { standInFor } from './form-action.js';

/** What a submit button can change of how its form is sent. */
export abstract class Submitter extends FormAssociated {
  /** Sent with `name` when it submits a form, and the result of a sheet or dialog that it closes. */
  @text() value!: string;
  /** Sends the form without validating it. */
  @flag('formnovalidate') formNoValidate!: boolean;
  /** Takes the place of the form's `target`. */
  @text('formtarget') formTarget!: string;

  /**
   * Takes the place of the form's `action`. In React 19 it may be a function.
   * @attr formaction
   */
  get formAction(): string {
    return standInFor(this).formAction;
  }

  set formAction(action: string) {
    setAttribute(this, 'formaction', typeof action === 'function' ? null : action);
  }

  /**
   * Takes the place of the form's `method`.
   * @attr formmethod
   */
  get formMethod(): string {
    return standInFor(this).formMethod;
  }

  set formMethod(method: string) {
    setAttribute(this, 'formmethod', method);
  }

  /**
   * Takes the place of the form's `enctype`.
   * @attr formenctype
   */
  get formEnctype(): string {
    return standInFor(this).formEnctype;
  }

  set formEnctype(encoding: string) {
    setAttribute(this, 'formenctype', encoding);
  }
}

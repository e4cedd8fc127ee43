import { flag, text } from '../../core/attributes.js';
import { originOf } from '../../core/events.js';
import { setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';

/** What buttons and value controls share: a form, a name, labels, validity and being disabled. */
export abstract class FormAssociated extends AquaElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The name under which the form sends this control. */
  @text() name!: string;
  /** Dims the control, and takes it out of focus order, validation and the form's data. */
  @flag() disabled!: boolean;

  constructor() {
    super();
    this.addEventListener('click', (click) => this.clicked(click), true);
  }

  /**
   * The form that this control belongs to. Set the attribute to a form's id to name another.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  // React and Svelte write `form="id"` to the property.
  set form(form: string | null | HTMLFormElement) {
    setAttribute(this, 'form', typeof form === 'string' ? form : form?.getAttribute('id'));
  }

  /** The `<label>` elements of this control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on a native control. */
  get validity(): ValidityState {
    this.catchUp?.();
    return this.internals.validity;
  }

  /** Why it is not valid. */
  get validationMessage(): string {
    return this.validity.valid || !this.willValidate ? '' : this.internals.validationMessage;
  }

  /** Whether the form validates this control. */
  get willValidate(): boolean {
    return this.internals.willValidate && !this.isDisabled;
  }

  /** Says whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    this.catchUp?.();
    return this.internals.checkValidity();
  }

  /** The same, and shows the reason to the user. */
  reportValidity(): boolean {
    this.catchUp?.();
    this.flush();
    return this.internals.reportValidity();
  }

  /** Makes it invalid for a reason of your own. An empty string takes that back. */
  abstract setCustomValidity(message: string): void;

  /** Takes in changes to the children that no observer has reported yet. */
  protected catchUp?(): void;

  /** Disabled by its own attribute, or by a fieldset or group box around it. @internal */
  get isDisabled(): boolean {
    return this.matches(':disabled,:state(switched-off)');
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    this.flush();
    super.focus(options);
  }

  /** Any click on it or inside it, before the page's listeners there. */
  protected clicked(click: MouseEvent): void {
    // A label clicks the host, not what is inside it.
    if (originOf(click) === this) this.labelClicked(click);
  }

  protected labelClicked(_event: MouseEvent): void {
    this.focus();
  }
}

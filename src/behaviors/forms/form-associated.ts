import { flag, text } from '../../core/attributes.js';
import { originOf } from '../../core/events.js';
import { setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';

/** What buttons and value controls share: a form, a name, labels and being disabled. */
export class FormAssociated extends AquaElement {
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
    // A label clicks the host, not what is inside it.
    this.addEventListener('click', (event) => originOf(event) === this && this.labelClicked(event), true);
  }

  /**
   * The form that this control belongs to. Set the attribute to a form's id to name another.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  // React and Svelte write `form="id"` to the property.
  set form(id: string | null | HTMLFormElement) {
    setAttribute(this, 'form', (id as HTMLFormElement | null)?.id ?? (id as string | null));
  }

  /** The `<label>` elements of this control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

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

  protected labelClicked(_event: MouseEvent): void {
    this.focus();
  }
}

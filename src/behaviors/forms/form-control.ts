import { type TemplateResult, html, nothing } from 'lit';
import { flag, text } from '../../core/attributes.js';
import { isComposing } from '../../core/events.js';
import { submitButtonOf } from '../keyboard/dialog-keys.js';
import { FormAssociated } from './form-associated.js';
import { Naming } from './naming.js';

export type FormValue = File | string | FormData | null;
export type Problem = [flags: ValidityStateFlags, message: string];

/** What is wrong with a native control, if anything. */
export function problemOf(control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement): Problem | undefined {
  return control.validity.valid ? undefined : [control.validity, control.validationMessage];
}

/** A required control left empty, in the browser's own words for that kind of control. */
export function missingValue(kind: 'text' | 'checkbox' | 'radio' | 'file' | 'select'): Problem | undefined {
  const twin = document.createElement(kind === 'select' ? kind : 'input');
  if (kind !== 'select') twin.setAttribute('type', kind);
  twin.required = true;
  twin.name = kind;
  return problemOf(twin);
}

/** The types of field, native or ours, of which a form without a button may have only one for Return to send it. */
const typedField = /^(text|search|tel|url|email|password|number|date|datetime-local|month|week|time)$/;

/** `setValidity` demands a message, but a control that is not validated has none to give, and shows none. */
const unseenMessage = '-';

/**
 * The one form behaviour of every control that has a value.
 *
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @csspart label - The visible label.
 */
export abstract class FormControl extends FormAssociated {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-invalid', 'aria-errormessage'];
  }

  /** The form cannot be sent while this has no value. */
  @flag() required!: boolean;
  /** A visible label, which also names the control. */
  @text() label!: string;

  #customMessage = '';
  #invalid = false;
  #saidInvalid = false;
  readonly #naming = new Naming(this, '#control', () => this.fallbackName);

  protected get fallbackName(): string {
    return this.label;
  }

  /** What the form sends. */
  protected abstract get formValue(): FormValue;
  /** Goes back to what the markup says. */
  protected abstract reset(): void;
  /** Takes back `formState`, after the user returns to the page. */
  protected abstract restore(state: FormValue): void;

  protected get formState(): FormValue {
    return this.formValue;
  }

  /** @internal */
  get stateToRestore(): FormValue {
    return this.formState;
  }

  protected get problem(): Problem | undefined {
    return undefined;
  }

  /** Where focus goes when the value is refused. */
  protected get anchor(): HTMLElement | null {
    return this.find('#control');
  }

  /** Makes the value invalid for a reason of your own. An empty string takes that back. */
  override setCustomValidity(message: string): void {
    this.#naming.error = this.#customMessage = String(message);
    this.commit();
  }

  /** Tells the form of the present value at once, so that listeners see it, and renders later. @internal */
  commit(): void {
    this.requestUpdate();
    // While it is being upgraded, the first render follows at once.
    if (this.hasUpdated || !this.isConnected) this.#tellForm();
  }

  #tellForm(): void {
    const { internals } = this;
    // The browser leaves out what is disabled, but does not know of a group box that is switched off.
    const off = this.matches(':state(switched-off):enabled');
    internals.setFormValue(off ? null : this.formValue, this.formState);
    const [found, message] = (!off && this.problem) || [];
    const custom = !off && this.#customMessage;
    if (!found && !custom && !this.#invalid) return;
    this.#invalid = !!(found || custom);
    const flags: ValidityStateFlags = {};
    // A native `validity` has its flags on its prototype, where spreading would miss them.
    for (const name in found) Reflect.set(flags, name, Reflect.get(found, name));
    flags.customError = !!custom;
    internals.setValidity(flags, custom || message || unseenMessage, this.anchor ?? undefined);
  }

  protected override attributeChanged(_name: string): void {
    this.commit();
  }

  protected override updated(): void {
    this.#tellForm();
    this.#tellScreenReader();
  }

  // As natively, a required control is not called invalid for being still empty.
  #tellScreenReader(): void {
    const wrong = this.#invalid && this.willValidate && (!!this.#customMessage || !this.validity.valueMissing);
    const invalid = this.getAttribute('aria-invalid') ?? (wrong ? 'true' : null);
    const target = (invalid !== null || this.#saidInvalid) && this.find('#control');
    if (target) target.ariaInvalid = invalid;
    this.#saidInvalid = invalid !== null;
  }

  /** @internal */
  override formDisabledCallback(): void {
    this.commit();
  }

  /** Outside a document nothing else has it read its children. @internal */
  formAssociatedCallback(): void {
    if (this.isConnected) return;
    this.catchUp?.();
    this.commit();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
    this.commit();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue): void {
    this.restore(state);
    this.commit();
  }

  /** For `keypress`: Return sends the form as it would from a native control. @internal */
  submitOnReturn(event: KeyboardEvent): void {
    const { form } = this;
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event) || !form) return;
    const button = submitButtonOf(form);
    if (button) return button.click();
    const fields = [...form.elements].filter((control) => 'type' in control && typedField.test(`${control.type}`));
    if (fields.length === 1 && fields[0] === this) HTMLFormElement.prototype.requestSubmit.call(form);
  }

  protected renderLabel(): TemplateResult | typeof nothing {
    if (!this.label) return nothing;
    return html`
      <span
        class="caption text"
        part="label"
        aria-hidden="true"
        aria-disabled=${this.isDisabled || nothing}
        @click=${this.#onLabelClick}
      >
        ${this.label}
      </span>
    `;
  }

  #onLabelClick(): void {
    this.focus();
  }
}

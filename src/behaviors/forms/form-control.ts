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
  return control.validity.valid || !control.willValidate ? undefined : [control.validity, control.validationMessage];
}

/** A required control left empty, in the browser's own words for that kind of control. */
export function missingValue(kind: 'text' | 'checkbox' | 'radio' | 'file' | 'select'): Problem | undefined {
  const twin = document.createElement(kind === 'select' ? kind : 'input');
  if (kind !== 'select') twin.setAttribute('type', kind);
  twin.required = true;
  twin.name = kind;
  return problemOf(twin);
}

const typedFields =
  'aqua-text-field,aqua-combo-box,aqua-clock,' +
  'input:not([type=hidden],[type=checkbox],[type=radio],[type=range],[type=file],[type=color],[type=button],[type=reset])';

/**
 * The one form behaviour of every control that has a value.
 *
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @csspart label - The visible label.
 */
export abstract class FormControl extends FormAssociated {
  /** The form cannot be sent while this has no value. */
  @flag() required!: boolean;
  /** A visible label, which also names the control. */
  @text() label!: string;

  #customMessage = '';
  #invalid = false;

  constructor() {
    super();
    new Naming(this, '#control', () => this.fallbackName);
  }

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

  protected get problem(): Problem | undefined {
    return undefined;
  }

  /** Where focus goes when the value is refused. */
  protected get anchor(): HTMLElement | null {
    return this.find('#control');
  }

  /** As on a native control. */
  get validity(): ValidityState {
    this.catchUp?.();
    return this.internals.validity;
  }

  /** Why the value is not valid. */
  get validationMessage(): string {
    return this.validity.valid ? '' : this.internals.validationMessage;
  }

  /** Whether the form validates this control. */
  get willValidate(): boolean {
    return this.internals.willValidate && !this.isDisabled;
  }

  /** Says whether the value is valid, and fires `invalid` if not. */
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

  /** Makes the value invalid for a reason of your own. An empty string takes that back. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.commit();
  }

  /** Takes in changes to the children that no observer has reported yet. */
  protected catchUp?(): void;

  /** Tells the form of the present value at once, so that listeners see it, and renders later. @internal */
  commit(): void {
    this.requestUpdate();
    // While it is being upgraded, the first render follows at once.
    if (this.hasUpdated || !this.isConnected) this.#tellForm();
  }

  #tellForm(): void {
    const { internals } = this;
    // The browser knows of a disabled fieldset, but not of a group box that is switched off.
    const off = this.isDisabled;
    internals.setFormValue(off ? null : this.formValue, this.formState);
    const [found, message] = (!off && this.problem) || [];
    const custom = !off && this.#customMessage;
    if (!found && !custom && !this.#invalid) return;
    this.#invalid = !!(found || custom);
    const flags: Record<string, unknown> = {};
    for (const name in found) flags[name] = found[name as keyof ValidityStateFlags];
    internals.setValidity({ ...flags, customError: !!custom }, custom || message, this.anchor ?? undefined);
  }

  protected override attributeChanged(_name: string): void {
    this.commit();
  }

  protected override updated(): void {
    this.#tellForm();
  }

  /** @internal */
  override formDisabledCallback(): void {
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

  /** For `keypress`: Return sends the form as it would from a native control. */
  protected submitOnReturn(event: KeyboardEvent): void {
    const { form } = this;
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event) || !form) return;
    const button = submitButtonOf(form);
    if (button) return button.click();
    const fields = [...form.elements].filter((control) => control.matches(typedFields));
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

/** `ElementInternals`, which happy-dom lacks and jsdom has without states, a value or validity. */
import type { FormValue } from '../behaviors/forms/form-control.js';
import { isTag } from '../core/nodes.js';
import { rootOf } from '../core/tree.js';
import { replace, supplyGlobals } from './supply.js';

const noProblems: Required<ValidityStateFlags> = {
  badInput: false,
  customError: false,
  patternMismatch: false,
  rangeOverflow: false,
  rangeUnderflow: false,
  stepMismatch: false,
  tooLong: false,
  tooShort: false,
  typeMismatch: false,
  valueMissing: false,
};

export class Internals {
  readonly states = new Set<string>();
  value: FormValue = null;
  validity = { ...noProblems, valid: true };
  validationMessage = '';
  readonly #host: HTMLElement;
  #anchor?: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#host.shadowRoot;
  }

  get isFormAssociated(): boolean {
    return !!Reflect.get(this.#host.constructor, 'formAssociated');
  }

  get isDisabled(): boolean {
    const host = this.#host;
    for (let node = host.parentElement; node; node = node.parentElement) {
      const legend = [...node.children].find((child) => isTag(child, 'legend'));
      if (isTag(node, 'fieldset') && node.hasAttribute('disabled') && !legend?.contains(host)) return true;
    }
    return host.hasAttribute('disabled');
  }

  get form(): HTMLFormElement | null {
    const host = this.#host;
    const id = host.isConnected ? host.getAttribute('form') : null;
    const owner = id === null ? host.closest('form') : rootOf(host).getElementById(id);
    return isTag(owner, 'form') ? owner : null;
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    return [...rootOf(host).querySelectorAll('label')].filter((label) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host),
    );
  }

  get willValidate(): boolean {
    return !this.isDisabled && !this.#host.hasAttribute('readonly');
  }

  setFormValue(value: FormValue): void {
    this.value = value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = '', anchor?: HTMLElement): void {
    const problems = Object.keys(noProblems).filter((name) => Reflect.get(flags, name));
    const valid = !problems.length;
    this.validity = { ...noProblems, ...Object.fromEntries(problems.map((name) => [name, true])), valid };
    this.validationMessage = valid ? '' : message;
    this.#anchor = anchor;
  }

  checkValidity(): boolean {
    if (!this.willValidate || this.validity.valid) return true;
    this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    const valid = this.checkValidity();
    if (!valid) this.focusAnchor();
    return valid;
  }

  focusAnchor(): void {
    (this.#anchor ?? this.#host).focus();
  }
}

const attached = new WeakMap<Element, Internals>();

export const internalsOf = (element: Element): Internals | undefined => attached.get(element);

/** The internals of an element that takes part in forms. */
export function controlInternalsOf(element: Element): Internals | undefined {
  const internals = attached.get(element);
  return internals?.isFormAssociated ? internals : undefined;
}

export function supplyInternals(): void {
  supplyGlobals({ CustomStateSet: Set, ElementInternals: Internals });
  replace(HTMLElement.prototype, {
    attachInternals() {
      const internals = new Internals(this);
      attached.set(this, internals);
      return internals;
    },
  });
}

/** Lets a form send, validate, reset and disable custom controls. */
import { consume } from '../core/events.js';
import { isTag } from '../core/nodes.js';
import { rootOf } from '../core/tree.js';
import { controlInternalsOf } from './internals.js';
import { globalObjects, replace } from './supply.js';

/** Calls one of the callbacks that the standard gives a custom control, if the control has it. */
function react(control: Element, callback: string, ...values: unknown[]): void {
  Reflect.get(control, callback)?.call(control, ...values);
}

function ownerOf(element: Element): HTMLFormElement | null {
  const isNative = isTag(element, 'button', 'fieldset', 'input', 'output', 'select', 'textarea');
  return (isNative ? element.form : controlInternalsOf(element)?.form) ?? null;
}

/** Native and custom, in tree order. In happy-dom a form is two objects, which share their attributes. */
const controlsOf = (form: HTMLFormElement): Element[] =>
  [...rootOf(form).querySelectorAll('*')].filter((element) => ownerOf(element)?.attributes === form.attributes);

function entriesOf(control: Element): [string, FormDataEntryValue][] {
  const internals = controlInternalsOf(control);
  const name = control.getAttribute('name');
  if (!internals || internals.isDisabled || internals.value === null) return [];
  const { value } = internals;
  if (typeof value === 'object' && 'entries' in value) return [...value.entries()];
  return name ? [[name, value]] : [];
}

function supplyFormData(): void {
  const NativeFormData = FormData;
  class FormDataWithCustomControls extends NativeFormData {
    constructor(form?: HTMLFormElement, submitter?: HTMLElement | null) {
      super();
      if (!form) return;
      const native = [...new NativeFormData(form, submitter ?? undefined)];
      // The DOM gives the native entries in order, so each native control takes the next ones that have its name.
      for (const control of controlsOf(form)) {
        for (const [name, value] of entriesOf(control)) this.append(name, value);
        if (controlInternalsOf(control)) continue;
        const others = native.findIndex(([name]) => name !== control.getAttribute('name'));
        for (const [name, value] of native.splice(0, others < 0 ? native.length : others)) this.append(name, value);
      }
      for (const [name, value] of native) this.append(name, value);
    }
  }
  for (const target of globalObjects()) replace(target, { FormData: FormDataWithCustomControls });
}

function validate(form: HTMLFormElement, report: boolean): boolean {
  const isValid = (control: Element): boolean =>
    controlInternalsOf(control)?.checkValidity() ??
    (!isTag(control, 'input', 'select', 'textarea') || control.checkValidity());
  const [first] = controlsOf(form).filter((control) => !isValid(control));
  if (first && report) controlInternalsOf(first)?.focusAnchor();
  return !first;
}

/** The DOM has validated only its own controls by the time that it fires `submit`. */
function refuseInvalidForm(event: SubmitEvent): void {
  const { target: form, submitter } = event;
  if (!isTag(form, 'form') || form.hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate')) return;
  if (!validate(form, true)) consume(event);
}

function resetCustomControls(event: Event): void {
  const form = event.target;
  if (!isTag(form, 'form') || event.defaultPrevented) return;
  for (const control of controlsOf(form)) react(control, 'formResetCallback');
}

function followFieldsets(): void {
  new MutationObserver((records) => {
    for (const { target } of records) {
      if (!isTag(target, 'fieldset')) continue;
      for (const control of target.querySelectorAll('*'))
        react(control, 'formDisabledCallback', controlInternalsOf(control)?.isDisabled);
    }
  }).observe(document, { subtree: true, attributes: true, attributeFilter: ['disabled'] });
}

export function supplyForms(): void {
  supplyFormData();
  replace(HTMLFormElement.prototype, {
    get elements() {
      const controls = controlsOf(this);
      const named = controls.flatMap((control) => ['name', 'id'].map((key) => [control.getAttribute(key), control]));
      const byName = Object.fromEntries(named.filter(([name]) => name && !(`${name}` in controls)).reverse());
      return Object.assign(controls, byName, {
        item: (index: number) => controls[index] ?? null,
        namedItem: (name: string) => byName[name] ?? null,
      });
    },
    checkValidity() {
      return validate(this, false);
    },
    reportValidity() {
      return validate(this, true);
    },
  });
  window.addEventListener('submit', refuseInvalidForm, true);
  window.addEventListener('reset', resetCustomControls);
  followFieldsets();
}

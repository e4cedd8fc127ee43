/** `aqua-elements/turbo`. Turbo copies a page for its cache and morphs it on a refresh, and sees to native values only. */
import { FormControl, type FormValue } from '../../behaviors/forms/form-control.js';
import { flatPath } from '../../core/tree.js';

/** Only attributes go along with a copy. This one holds a control's state as JSON, a `FormData` by its entries. */
const cachedState = 'data-aqua-cached';

const isControl = (node: unknown): node is FormControl => node instanceof FormControl;

function writeStates(): void {
  for (const control of document.querySelectorAll('*')) {
    // A group keeps the state of its members.
    if (!isControl(control) || flatPath(control.parentElement).some(isControl)) continue;
    const state = control.stateToRestore;
    if (state instanceof File) continue;
    control.setAttribute(cachedState, JSON.stringify(state instanceof FormData ? [...state] : state));
  }
}

function parseState(text: string): FormValue {
  const state: string | null | [name: string, value: string][] = JSON.parse(text);
  if (!Array.isArray(state)) return state;
  const data = new FormData();
  for (const [name, value] of state) data.append(name, value);
  return data;
}

function restoreStates(): void {
  for (const control of document.querySelectorAll(`[${cachedState}]`)) {
    const text = control.getAttribute(cachedState);
    control.removeAttribute(cachedState);
    if (text && isControl(control)) control.formStateRestoreCallback(parseState(text));
  }
}

/** A morph gives a native control the server's value, whatever the user had entered. */
function takeServersValue({ target }: Event): void {
  if (isControl(target)) target.formResetCallback();
}

if (typeof document === 'object') {
  document.addEventListener('turbo:before-cache', writeStates);
  document.addEventListener('turbo:render', restoreStates);
  document.addEventListener('turbo:morph-element', takeServersValue);
}

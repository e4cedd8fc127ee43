/** Turbo copies a page for its cache and morphs it on a refresh. It sees to the values of native controls only. */
import { Contract } from '../../core/contract.js';
import type { FormValue } from './form-control.js';

interface Restorable {
  readonly stateToRestore: FormValue;
  formStateRestoreCallback(state: FormValue): void;
  formResetCallback(): void;
}

const restorables = new Contract<Restorable>('restorable');
const heard = new WeakSet<Document>();

/** Only attributes go along with a copy. This one holds the state as JSON, a `FormData` by its entries. */
const cachedState = 'data-aqua-cached';

function writeStates(owner: Document): void {
  for (const element of owner.querySelectorAll('*')) {
    const state = restorables.of(element)?.stateToRestore;
    if (state === undefined || state instanceof File) continue;
    element.setAttribute(cachedState, JSON.stringify(state instanceof FormData ? [...state] : state));
  }
}

function readState(text: string): FormValue {
  const state: string | null | [name: string, value: string][] = JSON.parse(text);
  if (!Array.isArray(state)) return state;
  const data = new FormData();
  for (const [name, value] of state) data.append(name, value);
  return data;
}

/** Call it after a control's first render. */
export function followTurbo(control: Element & Restorable): void {
  restorables.offer(control, control);
  const cached = control.getAttribute(cachedState);
  if (cached) {
    control.removeAttribute(cachedState);
    control.formStateRestoreCallback(readState(cached));
  }
  const owner = control.ownerDocument;
  if (heard.has(owner)) return;
  heard.add(owner);
  owner.addEventListener('turbo:before-cache', () => writeStates(owner));
  owner.addEventListener('turbo:morph-element', ({ target }) => restorables.of(target)?.formResetCallback());
}

/** Return, Escape and Command-period, for the default and cancel buttons of a dialog, sheet or window. */
import { isComposing, originOf } from '../core/events.js';
import { Registry } from '../core/registry.js';
import { closest, isReachable } from '../core/tree.js';

export interface KeyedButton extends HTMLElement {
  readonly default: boolean;
  readonly cancel: boolean;
  readonly type: string;
  readonly isDisabled: boolean;
  readonly form: HTMLFormElement | null;
  pressByKey(): void;
}

const takesReturn =
  'button:not([role=tab]),a[href],textarea,select,summary,[role=button],' +
  '[type=button],[type=submit],[type=reset],[type=file],[type=image],[type=color]';

/** Every connected default, cancel and submit button. */
export const keyedButtons = new Registry<KeyedButton>({ keydown: onKeyDown, keypress: onKeyPress });

export const keyScopeOf = (element: Element): Element | undefined => closest(element, 'dialog,aqua-window');

/** The button that Return in one of a form's fields presses, native or ours. */
export function submitButtonOf(form: HTMLFormElement): HTMLButtonElement | undefined {
  return [...form.elements].find((control) => (control as HTMLButtonElement).type === 'submit') as HTMLButtonElement;
}

export function keyedButton(scope: Element | undefined, role: 'default' | 'cancel'): KeyedButton | undefined {
  return (
    scope &&
    keyedButtons.near(scope).find((button) => button[role] && keyScopeOf(button) === scope && isReachable(button))
  );
}

export function isCancelKey(event: KeyboardEvent): boolean {
  return event.key === 'Escape' || (event.key === '.' && (event.metaKey || event.ctrlKey) && !event.altKey);
}

function onKeyDown(event: KeyboardEvent): void {
  const isReturn = event.key === 'Enter';
  if (event.defaultPrevented || isComposing(event) || !(isReturn || isCancelKey(event))) return;
  const origin = originOf(event);
  const button = keyedButton(keyScopeOf(origin), isReturn ? 'default' : 'cancel');
  if (!button) return;
  if (isReturn) {
    if (origin.isContentEditable || origin.matches(takesReturn)) return;
    const form = closest<HTMLFormElement>(origin, 'form');
    if (form && form !== button.form && submitButtonOf(form)) return;
    if (origin.localName === 'input') {
      // Taking the key loses the field's `change`, which listeners must hear before the click.
      origin.blur();
      origin.focus();
    }
  }
  event.preventDefault();
  if (!event.repeat && !button.isDisabled) button.pressByKey();
}

/** A browser's implicit submission sees only native buttons, so one stands in for ours while the key is handled. */
function onKeyPress(event: KeyboardEvent): void {
  const { form, localName } = originOf(event) as HTMLInputElement;
  const button = event.key === 'Enter' && localName === 'input' && form && submitButtonOf(form);
  if (!button || button.localName !== 'aqua-button') return;
  const standIn = form.ownerDocument.createElement('button');
  standIn.hidden = true;
  standIn.disabled = button.matches(':disabled');
  standIn.onclick = (click) => {
    click.preventDefault();
    click.stopPropagation();
    standIn.remove();
    button.click();
  };
  form.prepend(standIn);
  setTimeout(() => standIn.remove());
}

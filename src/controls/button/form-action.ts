/** Only a native button can submit a form, so for a moment one stands in for ours. */
import { type KeyedButton, submitButtonOf } from '../../behaviors/keyboard/dialog-keys.js';
import { consume, originOf } from '../../core/events.js';

function standInFor(button: KeyedButton): HTMLButtonElement {
  const standIn = button.ownerDocument.createElement('button');
  standIn.hidden = true;
  standIn.disabled = button.isDisabled;
  for (const { name, value } of button.attributes)
    if (/^(name|value|form)/.test(name)) standIn.setAttribute(name, value);
  button.before(standIn);
  return standIn;
}

/** Submits or resets. `new FormData(form, event.submitter)` and `method="dialog"` work as usual. */
export function actOnForm(button: KeyedButton, form: HTMLFormElement, type: string): void {
  // A field named "reset" would hide the method.
  const { reset, requestSubmit } = HTMLFormElement.prototype;
  if (type === 'reset') return reset.call(form);
  const standIn = standInFor(button);
  requestSubmit.call(form, standIn);
  standIn.remove();
}

/** Lets the browser's implicit submission find our button, for the `keypress` of Return in a native field. */
export function catchImplicitSubmit(button: KeyedButton, event: KeyboardEvent): void {
  const { form } = originOf(event) as HTMLInputElement;
  if (event.key !== 'Enter' || !form || submitButtonOf(form) !== button) return;
  const standIn = standInFor(button);
  standIn.onclick = (click) => {
    consume(click);
    standIn.remove();
    button.click();
  };
  setTimeout(() => standIn.remove());
}

/** Only a native button can submit a form, so for a moment one stands in for ours. */
import { type KeyedButton, submitButtonOf } from '../../behaviors/keyboard/dialog-keys.js';
import { consume, originOf } from '../../core/events.js';
import { reactPropsKey } from '../../core/react-props.js';

// A stand-in goes after our button, which a search by id must still find.

/** What the form reads of its submitter, and what scripts and tools read of `event.submitter`. */
const carried = /^(id|class|name|value|form.*|data-.*|hx-.*)$/;

export function standInFor(button: Element): HTMLButtonElement {
  const standIn = button.ownerDocument.createElement('button');
  standIn.hidden = true;
  for (const { name, value } of button.attributes) if (carried.test(name)) standIn.setAttribute(name, value);
  // React looks there for a function given as `formAction`.
  const key = reactPropsKey(button);
  if (key) Reflect.set(standIn, key, Reflect.get(button, key));
  return standIn;
}

function submit(button: KeyedButton, form: HTMLFormElement): void {
  const standIn = standInFor(button);
  button.after(standIn);
  // Turbo and others disable the submitter until the answer comes.
  const followDisabled = (): unknown => button.toggleAttribute('disabled', standIn.disabled);
  new MutationObserver(followDisabled).observe(standIn, { attributeFilter: ['disabled'] });
  HTMLFormElement.prototype.requestSubmit.call(form, standIn);
  standIn.remove();
}

/** Submits or resets. `new FormData(form, event.submitter)` and `method="dialog"` work as usual. */
export function actOnForm(button: KeyedButton, form: HTMLFormElement, type: string): void {
  // A field named "reset" would hide the method.
  if (type === 'reset') HTMLFormElement.prototype.reset.call(form);
  else submit(button, form);
}

/** Lets the browser's implicit submission find our button, for the `keypress` of Return in a native field. */
export function catchImplicitSubmit(button: KeyedButton, event: KeyboardEvent): void {
  const { form } = button;
  if (event.key !== 'Enter' || !form || submitButtonOf(form) !== button) return;
  if (![...form.elements].includes(originOf(event))) return;
  const standIn = standInFor(button);
  standIn.disabled = button.isDisabled;
  standIn.onclick = (click) => {
    consume(click);
    standIn.remove();
    button.click();
  };
  button.after(standIn);
  setTimeout(() => standIn.remove());
}

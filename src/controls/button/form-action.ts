const overrides = ['name', 'value', 'formaction', 'formenctype', 'formmethod', 'formnovalidate', 'formtarget'];

/**
 * Submits or resets a button's form. Only a native button can be a submitter, so one stands in with the same name and
 * value; `new FormData(form, event.submitter)` and `method="dialog"` then work as usual.
 */
export function actOnForm(button: HTMLElement, form: HTMLFormElement, type: string): void {
  // A field named "reset" would hide the method.
  const { reset, requestSubmit } = HTMLFormElement.prototype;
  if (type === 'reset') return reset.call(form);
  const standIn = form.ownerDocument.createElement('button');
  standIn.hidden = true;
  for (const { name, value } of button.attributes) if (overrides.includes(name)) standIn.setAttribute(name, value);
  if (button.closest('form') === form) button.after(standIn);
  else form.append(standIn);
  requestSubmit.call(form, standIn);
  standIn.remove();
}

/** A native text area's text with a line break wherever it wraps. Only a form can ask for that, so one stands by. */
export function hardWrapped(area: HTMLTextAreaElement): string {
  const form = area.ownerDocument.createElement('form');
  form.id = 'wrapping';
  area.after(form);
  area.setAttribute('form', form.id);
  const sent = new FormData(form).get(area.name);
  area.removeAttribute('form');
  form.remove();
  return typeof sent === 'string' ? sent : area.value;
}

/** htmx knows a submit button by its tag, so ours has to make itself known. */

const requests = /^(data-)?hx-(get|post|put|patch|delete|action)$/;

/** What htmx 2 and htmx 4 leave on an element that they have taken up. */
const markOfHtmx2 = 'htmx-internal-data';
const markOfHtmx4 = '_htmx';

/** Whether htmx answers a click on this button with a request, which takes the place of the form's. */
export function hasOwnRequest(button: Element): boolean {
  const trigger = button.getAttribute('hx-trigger') ?? button.getAttribute('data-hx-trigger') ?? 'click';
  const isTakenUp = markOfHtmx2 in button || markOfHtmx4 in button;
  return isTakenUp && trigger.includes('click') && button.getAttributeNames().some((name) => requests.test(name));
}

/** htmx 2 ignores `event.submitter`, and takes the last button that the form saw get the focus. */
export function introduceSubmitter(submitter: Element, form: HTMLFormElement): void {
  if (!(markOfHtmx2 in form)) return;
  if (!form.contains(submitter)) form.append(submitter);
  form.addEventListener('focusin', (event) => event.stopPropagation(), { once: true });
  submitter.dispatchEvent(new Event('focusin', { bubbles: true }));
}

declare global {
  interface HTMLElementEventMap {
    /** htmx 2 is about to send these parameters. @internal */
    'htmx:configRequest': CustomEvent<{ parameters: Record<string, unknown> }>;
  }
}

/** `aqua-elements/htmx`. htmx knows a submit button by its tag, so ours has to be made known. */
import { isElement, isTag } from '../../core/nodes.js';
import type { AquaButton } from '../button/index.js';

const requests = /^(data-)?hx-(get|post|put|patch|delete|action)$/;

/** What htmx 2 and htmx 4 leave on an element that they have taken up. */
const markOfHtmx2 = 'htmx-internal-data';
const markOfHtmx4 = '_htmx';

const isOurButton = (node: unknown): node is AquaButton => isTag(node, 'aqua-button');

function makesRequestOnClick(button: Element): boolean {
  const trigger = button.getAttribute('hx-trigger') ?? button.getAttribute('data-hx-trigger') ?? 'click';
  const isTakenUp = markOfHtmx2 in button || markOfHtmx4 in button;
  return isTakenUp && trigger.includes('click') && button.getAttributeNames().some((name) => requests.test(name));
}

/** A submit button's own request takes the place of its form's. */
function keepFormBack(click: Event): void {
  const button = click.composedPath().find(isOurButton);
  if (button?.type === 'submit' && button.form && makesRequestOnClick(button)) click.preventDefault();
}

/** htmx 2 leaves our button's name and value out of the request that it makes itself. */
function addOwnValue(event: Event): void {
  const button = event.target;
  if (event instanceof CustomEvent && isOurButton(button) && button.name)
    event.detail.parameters[button.name] = button.value;
}

/** htmx 2 ignores `event.submitter`, and takes the last button that the form saw get the focus. */
function introduceStandIn({ target: form, submitter }: SubmitEvent): void {
  if (!isElement(form) || !(markOfHtmx2 in form) || !submitter || !isOurButton(submitter.previousSibling)) return;
  if (!submitter.hidden) return;
  if (!form.contains(submitter)) form.append(submitter);
  form.addEventListener('focusin', (event) => event.stopPropagation(), { once: true });
  submitter.dispatchEvent(new Event('focusin', { bubbles: true }));
}

if (typeof document === 'object') {
  document.addEventListener('click', keepFormBack, true);
  document.addEventListener('htmx:configRequest', addOwnValue, true);
  document.addEventListener('submit', introduceStandIn, true);
}

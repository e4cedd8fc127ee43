/** Return, Escape and Command-period, for the default and cancel buttons of a dialog, sheet or window. */
import { Contract } from '../../core/contract.js';
import { originOf } from '../../core/events.js';
import { isHtmlElement } from '../../core/nodes.js';
import { closest, flatPath, isReachable } from '../../core/tree.js';
import { isKeyTaken } from './key-owner.js';

export interface KeyedButton extends HTMLElement {
  readonly default: boolean;
  readonly cancel: boolean;
  readonly isDisabled: boolean;
  readonly form: HTMLFormElement | null;
  pressByKey(): void;
}

/** What Return presses, follows or types into. */
const takesReturn =
  'button:not([role=tab]),a,textarea,select,summary,[role=button],[role=link],[aria-multiline=true],' +
  '[type=button],[type=submit],[type=reset],[type=file],[type=image],[type=color]';

/** Offered by what has its own default and cancel buttons, as a native dialog has: a window. */
export const keyScopes = new Contract<true>('key-scope');

export const keyScopeOf = (element: Element): Element | undefined =>
  flatPath(element).find((node) => node.localName === 'dialog' || keyScopes.of(node));

/** The button that Return in one of a form's fields presses, native or ours. */
export function submitButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  return [...form.elements].filter(isHtmlElement).find((control) => 'type' in control && control.type === 'submit');
}

export function isCancelKey(event: KeyboardEvent): boolean {
  return event.key === 'Escape' || (event.key === '.' && (event.metaKey || event.ctrlKey));
}

/** Presses a button if a `keydown` anywhere in its document is meant for it. */
export function answerKey(button: KeyedButton, event: KeyboardEvent): void {
  const isReturn = event.key === 'Enter';
  if (!(isReturn ? button.default : button.cancel && isCancelKey(event))) return;
  const origin = originOf(event);
  const scope = keyScopeOf(origin);
  if (!scope || scope !== keyScopeOf(button) || !isReachable(button) || isKeyTaken(event, button)) return;
  if (isReturn) {
    const form = closest<HTMLFormElement>(origin, 'form');
    if (
      origin.isContentEditable ||
      origin.matches(takesReturn) ||
      (form && form !== button.form && submitButtonOf(form))
    )
      return;
    if (origin.matches('input')) {
      // Taking the key loses the field's `change`, which listeners must hear before the click.
      origin.blur();
      origin.focus();
    }
  }
  event.preventDefault();
  if (!event.repeat && !button.isDisabled) button.pressByKey();
}

/** Whose key a `keydown` is. Whatever answers keys on behalf of its content, or of the whole page, asks here first. */
import { isComposing, originOf } from '../../core/events.js';
import { closest, contains, findWithin } from '../../core/tree.js';

/** A select, or a field's date or colour picker, while it shows its choices. `:is()` forgives an unknown `:open`. */
const openPicker = ':is(select:open,input:open)';
const closesOnEscape = ':popover-open:not([popover=manual i])';
const emptiesOnEscape = 'input[type=search i]:read-write';

/**
 * Whether something nearer to the user than `asker` has taken the key, or is about to: a listener, an input method, an
 * open picker or popover, or a search field that Escape will empty.
 */
export function isKeyTaken(event: KeyboardEvent, asker: Element): boolean {
  const origin = originOf(event);
  if (event.defaultPrevented || isComposing(event) || closest(origin, openPicker)) return true;
  const shutsOut = (popover?: Element): boolean => !!popover && !contains(popover, asker);
  if (event.key === 'Enter') return shutsOut(closest(origin, ':popover-open'));
  if (event.key !== 'Escape') return false;
  if (origin.matches(emptiesOnEscape) && 'value' in origin && origin.value) return true;
  // The browser closes a popover wherever the focus is.
  const hasPopover = (root: Element): boolean =>
    findWithin(root, closesOnEscape).some((popover) => shutsOut(popover) || hasPopover(popover));
  return hasPopover(origin.ownerDocument.documentElement);
}

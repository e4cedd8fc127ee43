import { closest, contains } from '../../core/tree.js';
import { focusedElement } from '../keyboard/focus.js';

/** `gone`: removed or no longer drawn. `blocked`: disabled, inert, or under a modal dialog. */
export type Interruption = 'gone' | 'blocked';

const disabled = '[inert],[disabled],:disabled,:state(switched-off)';

/** Returns a function that says what has since put an element out of the user's reach, if anything has. */
export function interruptionsOf(element: Element, outlastsHiding = false): () => Interruption | undefined {
  // Only a change counts: a scroll bar works inside a disabled fieldset, and `display: contents` is never drawn.
  const mustBeDrawn = !outlastsHiding && element.checkVisibility();
  const disabledBy = closest(element, disabled);
  return () => {
    if (!element.isConnected || (mustBeDrawn && !element.checkVisibility())) return 'gone';
    // The topmost modal dialog is the one that has the focus.
    const modal = closest(focusedElement(element.ownerDocument), 'dialog:modal');
    const covered = modal && !contains(modal, element);
    return covered || (closest(element, disabled) ?? disabledBy) !== disabledBy ? 'blocked' : undefined;
  };
}

/** The keys that a focused field or editor acts on by itself, which no shortcut or container may take from it. */
import { originOf } from '../../core/events.js';
import { chordOf } from './chord.js';
import { isTextEntry } from './focus.js';
import { isApple, isCommandHeld } from './platform.js';

const caretKeys = /^(Arrow\w+|Home|End|Backspace|Delete|Insert)$/;
/** Select All, Copy, Paste, Cut, Redo and Undo. */
const editLetters = ['A', 'C', 'V', 'X', 'Y', 'Z'];

/** An editor that draws its own text has only its role, or an edit context, to show for it. */
const isEditor = (element: HTMLElement): boolean =>
  isTextEntry(element) || element.role === 'textbox' || ('editContext' in element && !!element.editContext);

/** Whether a key has no modifier but Shift, and is no function key. */
export const isPlainKey = (event: KeyboardEvent): boolean =>
  !(event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.key));

/** Whether a key types, moves the caret, selects or deletes in the field that has focus. */
export function isEditingKey(event: KeyboardEvent): boolean {
  if (!isEditor(originOf(event))) return false;
  const meansMore = isApple() ? event.ctrlKey : event.altKey || event.metaKey;
  return isPlainKey(event) || (caretKeys.test(event.key) && !meansMore);
}

/** Whether it is the platform's key for one of the Edit menu's commands, pressed in a field. */
export function isEditCommandKey(event: KeyboardEvent): boolean {
  const { key } = chordOf(event);
  const alone = !event.altKey && !(event.ctrlKey && event.metaKey) && (!event.shiftKey || key === 'Z');
  return isEditor(originOf(event)) && isCommandHeld(event) && alone && editLetters.includes(key);
}

import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { listen } from '../../core/events.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import type { UndoManager, UndoStep } from './undo-manager.js';

type Field = HTMLElement & Pick<HTMLTextAreaElement, 'value' | 'selectionStart' | 'selectionEnd' | 'setSelectionRange'>;

const names: Record<string, Phrase> = {
  insertFromPaste: 'Paste',
  deleteByCut: 'Cut',
  insertFromDrop: 'Move',
  deleteByDrag: 'Move',
};

/** Fields whose undo belongs to a manager rather than to the browser. */
export const trackedFields = new WeakMap<Element, UndoManager>();

/** The stretch in which two texts differ, so that a step does not hold the whole of a long text. */
function difference(before: string, after: string): { at: number; removed: string; added: string } {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { at: head, removed: before.slice(head, before.length - tail), added: after.slice(head, after.length - tail) };
}

/**
 * Records a text field's edits in a manager. Typing without a break is one step, unless `isSealed` says that the last
 * step must stay as it is, as after a save. Returns the function that stops it.
 */
export function trackText(field: Field, manager: UndoManager, isSealed = (): boolean => false): () => void {
  let before = field.value;
  let name: Phrase | undefined;
  /** The typing that is going on. Its step holds only `change`, which grows with it. */
  let run: { step: UndoStep; start: string; change: ReturnType<typeof difference>; caret: number } | undefined;
  const swap = (at: number, old: string, text: string): void => {
    before = field.value = field.value.slice(0, at) + text + field.value.slice(at + old.length);
    field.setSelectionRange(at, at + text.length);
    run = undefined;
  };
  trackedFields.set(field, manager);
  const stop = listen(field, {
    beforeinput: (event) => {
      if (event.inputType.startsWith('history')) {
        event.preventDefault();
        // Chromium has one history for the page, and sends this to the last field edited, wherever focus is.
        if (!hasFocusWithin(field)) return;
        return event.inputType === 'historyUndo' ? manager.undo() : manager.redo();
      }
      before = field.value;
      name = names[event.inputType];
      if (!event.isComposing && field.selectionStart !== run?.caret) run = undefined;
    },
    input: () => {
      if (field.value === before) return;
      if (name || manager.state !== run?.step || isSealed()) run = undefined;
      const start = run?.start ?? before;
      const change = Object.assign(run?.change ?? {}, difference(start, (before = field.value)));
      const step = run?.step ?? {
        name: say(field, name ?? 'Typing'),
        undo: () => swap(change.at, change.added, change.removed),
        redo: () => swap(change.at, change.removed, change.added),
      };
      if (!run) manager.add(step);
      run = name ? undefined : { step, start, change, caret: field.selectionStart };
    },
  });
  return () => {
    stop();
    trackedFields.delete(field);
  };
}

import { isTextEntry } from '../../behaviors/keyboard/focus.js';
import { emitEdit } from '../../core/events.js';
import { say, sayWith } from '../../core/strings.js';
import { alert } from '../../dialogs/ask/ask.js';
import { trackedFields } from '../undo/track-text.js';
import type { UndoManager } from '../undo/undo-manager.js';
import type { CommandHandler } from './commands.js';

export function undoCommands(element: Element, manager: UndoManager): Record<'undo' | 'redo', CommandHandler> {
  const command = (
    action: 'undo' | 'redo',
    can: 'Undo {0}' | 'Redo {0}',
    cannot: 'Can’t Undo' | 'Can’t Redo',
  ): CommandHandler => ({
    run: () => manager[action](),
    enabled: () => manager[`${action}Name`] !== undefined,
    label: () =>
      manager[`${action}Name`] === undefined
        ? say(element, cannot)
        : sayWith(element, can, manager[`${action}Name`] ?? '').trim(),
  });
  return { undo: command('undo', 'Undo {0}', 'Can’t Undo'), redo: command('redo', 'Redo {0}', 'Can’t Redo') };
}

/** The text that is selected where focus is. A password has none. */
export function selectedText(focus: HTMLElement | undefined): string {
  const { value, selectionStart, selectionEnd, type } = (focus ?? {}) as HTMLInputElement;
  if (typeof selectionStart !== 'number') return String(focus?.ownerDocument.getSelection() ?? '');
  return type === 'password' ? '' : value.slice(selectionStart, selectionEnd ?? selectionStart);
}

/** Only `execCommand` edits in a way that the field's undo hears of, but it leaves out the `beforeinput` event. */
function edit(focus: HTMLElement, inputType: string, command: string, data?: string): void {
  const event = new InputEvent('beforeinput', { inputType, data, bubbles: true, composed: true, cancelable: true });
  if (focus.dispatchEvent(event)) focus.ownerDocument.execCommand(command, false, data);
}

export function insertText(focus: HTMLElement, text: string, inputType = 'insertReplacementText'): void {
  edit(focus, inputType, 'insertText', text);
}

export const isWritable = (focus: HTMLElement | undefined): boolean =>
  !!focus && isTextEntry(focus) && !(focus as HTMLInputElement).readOnly;

async function paste(focus: HTMLElement): Promise<void> {
  try {
    insertText(focus, await navigator.clipboard.readText(), 'insertFromPaste');
  } catch {
    await alert(say(focus, 'The browser did not let this page read the Clipboard. Paste with the keyboard instead.'));
  }
}

/** The Edit menu's commands for a focused text field, or for a view that can select all. */
export function editCommand(name: string, chain: Element[]): CommandHandler | undefined {
  const focus = chain[0] as HTMLElement | undefined;
  if (!focus || !isTextEntry(focus)) {
    const view = chain.find((element) => 'selectAll' in element) as
      (Element & { multiple: boolean; selectAll(): void }) | undefined;
    if (name === 'select-all' && view)
      return {
        native: true,
        enabled: () => view.multiple,
        run: () => (view.selectAll(), emitEdit(view)),
      };
    return name === 'copy' && selectedText(focus)
      ? { native: true, run: () => document.execCommand('copy') }
      : undefined;
  }
  const exec = (command: string, enabled: () => unknown, inputType?: string): CommandHandler => ({
    native: true,
    enabled,
    run: () => (inputType ? edit(focus, inputType, command) : focus.ownerDocument.execCommand(command)),
  });
  const writable = isWritable(focus);
  const manager = chain.map((element) => trackedFields.get(element)).find(Boolean);
  const commands: Record<string, CommandHandler> = {
    undo: exec('undo', () => focus.ownerDocument.queryCommandEnabled('undo')),
    redo: exec('redo', () => focus.ownerDocument.queryCommandEnabled('redo')),
    ...(manager && undoCommands(focus, manager)),
    cut: exec('cut', () => writable && selectedText(focus), 'deleteByCut'),
    copy: exec('copy', () => selectedText(focus)),
    paste: { native: true, enabled: () => writable, run: () => paste(focus) },
    delete: exec('delete', () => writable && selectedText(focus), 'deleteContentBackward'),
    'select-all': exec('selectAll', () => true),
  };
  return Object.hasOwn(commands, name) ? commands[name] : undefined;
}

/** Edits a text field or a rich editor as the user's keys would, so that its own listeners and its undo hear of it. */
import { isTextEntry } from '../../behaviors/keyboard/focus.js';
import { isApple } from '../../behaviors/keyboard/platform.js';
import { bubbling, listen, originOf } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { closest } from '../../core/tree.js';
import { keptRange, selectedRange } from './kept-selection.js';

export const isField = (element: unknown): element is HTMLInputElement | HTMLTextAreaElement =>
  isTag(element, 'input', 'textarea');

export const isWritable = (focus: HTMLElement): boolean =>
  isTextEntry(focus) && focus.ariaReadOnly !== 'true' && !(isField(focus) && !focus.matches(':read-write'));

/** The text that is selected where focus is. A password has none. */
export function selectedText(focus: HTMLElement | undefined): string {
  if (!isField(focus) || focus.selectionStart === null)
    return String((focus && keptRange(focus)) ?? focus?.ownerDocument.getSelection() ?? '');
  return focus.type === 'password' ? '' : focus.value.slice(focus.selectionStart, focus.selectionEnd ?? undefined);
}

/** In a rich editor, what is selected may be a picture. */
export function hasSelection(focus: HTMLElement): boolean {
  const range = focus.isContentEditable ? selectedRange(focus) : undefined;
  return !!selectedText(focus) || (!!range && !range.collapsed);
}

/** `execCommand` leaves out the `beforeinput` event. False if a listener has taken the edit over. */
export const announce = (focus: HTMLElement, inputType: string, data?: string): boolean =>
  focus.dispatchEvent(new InputEvent('beforeinput', { inputType, data, ...bubbling, cancelable: true }));

/** A rich editor may draw only part of its text, and then has to do these itself. It knows them by their keys. */
const editorKeys = {
  selectAll: (): KeyboardEventInit => ({
    key: 'a',
    code: 'KeyA',
    keyCode: 65,
    [isApple() ? 'metaKey' : 'ctrlKey']: true,
  }),
  delete: (): KeyboardEventInit => ({ key: 'Backspace', code: 'Backspace', keyCode: 8 }),
};

/** False if a rich editor has taken the key. It does not bubble, since it is meant for nothing else. */
export const offerKey = (focus: HTMLElement, command: keyof typeof editorKeys): boolean =>
  isField(focus) || focus.dispatchEvent(new KeyboardEvent('keydown', { ...editorKeys[command](), cancelable: true }));

/** Chromium and WebKit keep one history for the page. A step that turns out to be another field's is taken back. */
export function useBrowsersHistory(focus: HTMLElement, action: 'undo' | 'redo'): void {
  const page = focus.ownerDocument;
  let strayed = false;
  const stop = listen(page, { input: (event) => (strayed ||= originOf(event) !== focus) }, true);
  page.execCommand(action);
  stop();
  if (!strayed) return;
  page.execCommand(action === 'undo' ? 'redo' : 'undo');
  focus.focus();
}

/** The selection for which a command was given. Its result goes there, wherever focus has gone during the wait. */
export class TextPlace {
  readonly text: string;
  readonly #editor: HTMLElement;
  readonly #contents: string | null;
  readonly #bounds?: [start: number, end: number];
  readonly #range?: Range;

  constructor(editor: HTMLElement) {
    this.#editor = editor;
    this.text = selectedText(editor);
    this.#contents = this.#readContents();
    if (!isField(editor)) this.#range = selectedRange(editor);
    else if (editor.selectionStart !== null) this.#bounds = [editor.selectionStart, editor.selectionEnd ?? 0];
  }

  #readContents(): string | null {
    return isField(this.#editor) ? this.#editor.value : this.#editor.textContent;
  }

  get #focused(): boolean {
    return this.#editor.matches(':focus');
  }

  /** Whether the editor still takes text. */
  get open(): boolean {
    return this.#editor.isConnected && isWritable(this.#editor) && !closest(this.#editor, '[inert]');
  }

  /** Whether what was selected is still there to be replaced. */
  get intact(): boolean {
    const reselected = !this.#bounds && this.#focused && selectedText(this.#editor) !== this.text;
    return this.#readContents() === this.#contents && !reselected;
  }

  /** Replaces what was selected. In a field that has been edited since, it replaces nothing and goes to the caret. */
  insert(text: string, inputType: string): void {
    const editor = this.#editor;
    if (isField(editor) && this.#bounds) {
      const caret = editor.selectionEnd ?? 0;
      editor.setSelectionRange(...(this.intact ? this.#bounds : ([caret, caret] as const)));
    }
    if (!announce(editor, inputType, text)) return;
    // Only `execCommand` edits in a way that the browser's undo hears of, but it needs focus.
    if (this.#focused) editor.ownerDocument.execCommand('insertText', false, text);
    else if (this.#insertUnfocused(text))
      editor.dispatchEvent(new InputEvent('input', { inputType, data: text, ...bubbling }));
  }

  #insertUnfocused(text: string): boolean {
    const editor = this.#editor;
    const range = this.#range;
    if (isField(editor) && this.#bounds) {
      editor.setRangeText(text, editor.selectionStart ?? 0, editor.selectionEnd ?? 0, 'end');
      return true;
    }
    if (!range || !editor.contains(range.commonAncestorContainer)) return false;
    range.deleteContents();
    range.insertNode(editor.ownerDocument.createTextNode(text));
    return true;
  }
}

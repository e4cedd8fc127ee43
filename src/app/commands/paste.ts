/** Paste from a menu. A page cannot have the browser paste, so it reads the Clipboard and fires the event itself. */
import { bubbling } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { alert } from '../../dialogs/ask/ask.js';
import { TextPlace, isField } from './text-editing.js';

async function readPlainText(): Promise<DataTransfer> {
  const data = new DataTransfer();
  data.setData('text/plain', await navigator.clipboard.readText());
  return data;
}

async function readEverything(): Promise<DataTransfer> {
  const data = new DataTransfer();
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (type.startsWith('text/')) data.setData(type, await blob.text());
      else data.items.add(new File([blob], type.replace('/', '.'), { type }));
    }
  }
  return data;
}

/** A listener for `paste` gets all that is on the Clipboard. If none takes it, the plain text goes in. */
export async function paste(editor: HTMLElement): Promise<void> {
  const place = new TextPlace(editor);
  const data = await (isField(editor) ? readPlainText() : readEverything().catch(readPlainText)).catch(() => undefined);
  if (!data)
    return alert(say(editor, 'The browser did not let this page read the Clipboard. Paste with the keyboard instead.'));
  if (!place.open) return;
  const event = new ClipboardEvent('paste', { ...bubbling, cancelable: true });
  // Firefox ignores the constructor's `clipboardData`.
  Object.defineProperty(event, 'clipboardData', { value: data });
  const text = data.getData('text/plain');
  if (editor.dispatchEvent(event) && text) place.insert(text, 'insertFromPaste');
}

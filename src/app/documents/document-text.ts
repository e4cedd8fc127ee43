/** Between a document's text and its file's bytes. No lock is held, so both ways may ask the user; undefined is Cancel. */
import { type TextForm, decodeText, encodeText } from '../files/text-file.js';
import type { Asker } from './document-alerts.js';

/** `known` is the form that the document has, when it reverts. */
export async function textOfFile(
  _asker: Asker,
  bytes: Uint8Array,
  _known: TextForm | undefined,
): Promise<{ text: string; form: TextForm } | undefined> {
  return decodeText(bytes);
}

/** The form that it gives becomes the document's once the file is written. */
export async function bytesForFile(
  _asker: Asker,
  text: string,
  form: TextForm,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; form: TextForm } | undefined> {
  return { bytes: encodeText(text, form), form };
}

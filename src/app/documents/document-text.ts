/** Between a document's text and its file's bytes. No lock is held, so both ways may ask the user; undefined is Cancel. */
import { say, sayWith } from '../../core/strings.js';
import { createAlert, runAlert } from '../../dialogs/ask/ask.js';
import { type Guess, guessEncodings } from '../files/guess-encoding.js';
import { UnencodableError, olderEncodings } from '../files/older-encodings.js';
import { type TextForm, decodeText, encodeText, mayBeOlder } from '../files/text-file.js';
import { type Asker, ask } from './document-alerts.js';

async function askForEncoding({ name, window, parent }: Asker, guesses: Guess[]): Promise<Guess | undefined> {
  const alert = createAlert('aqua-app', sayWith(parent, 'Which text encoding is “{0}” in?', name), {
    window,
    parent,
    informative: say(parent, 'The file does not say. Choose the one that makes its text look right.'),
  });
  const page = alert.ownerDocument;
  const choice = Object.assign(page.createElement('aqua-popup-button'), { label: say(alert, 'Encoding:') });
  for (const { encoding } of guesses) {
    const option = page.createElement('aqua-option');
    choice.append(Object.assign(option, { value: encoding, textContent: olderEncodings[encoding] }));
  }
  const preview = Object.assign(page.createElement('aqua-text-area'), { readOnly: true, rows: 5 });
  preview.ariaLabel = say(alert, 'Preview');
  preview.style.cssText = 'width:100%;margin-top:8px';
  const chosen = (): Guess | undefined => guesses.find(({ encoding }) => encoding === choice.value) ?? guesses[0];
  const showPreview = (): void => void (preview.textContent = chosen()?.preview ?? '');
  choice.addEventListener('change', showPreview);
  showPreview();
  choice.autofocus = true;
  choice.slot = preview.slot = 'accessory';
  alert.append(choice, preview);
  const answer = await runAlert(alert, [
    { label: say(alert, 'Cancel'), cancel: true },
    { label: say(alert, 'Open'), value: 'ok', default: true },
  ]);
  return answer === 'ok' ? chosen() : undefined;
}

/** `known` is the form that the document has, when it reverts. */
export async function textOfFile(
  asker: Asker,
  bytes: Uint8Array,
  known: TextForm | undefined,
): Promise<{ text: string; form: TextForm } | undefined> {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!mayBeOlder(bytes, error)) throw error;
  }
  const guesses = guessEncodings(bytes);
  const settled = guesses.find(({ encoding, isCertain }) => isCertain || encoding === known?.encoding);
  const guess = settled ?? (await askForEncoding(asker, guesses));
  return guess && decodeText(bytes, guess.encoding);
}

/** The form that it gives becomes the document's once the file is written. */
export async function bytesForFile(
  asker: Asker,
  text: string,
  form: TextForm,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; form: TextForm } | undefined> {
  try {
    return { bytes: encodeText(text, form), form };
  } catch (error) {
    if (!(error instanceof UnencodableError)) throw error;
    const answer = await ask(asker, {
      message: '“{0}” can’t be saved in its encoding.',
      informative: sayWith(
        asker.parent,
        '{2} has no “{0}”, which is in line {1}. UTF-8 has every character, but older programs may not read it.',
        error.character,
        error.line,
        olderEncodings[error.encoding],
      ),
      ok: 'Save as UTF-8',
    });
    return answer === 'ok'
      ? bytesForFile(asker, text, { ...form, encoding: 'utf-8', spellings: undefined })
      : undefined;
  }
}

/** What documents ask and tell the user. */
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { chordOf } from '../../behaviors/keyboard/chord.js';
import type { AquaButton } from '../../controls/button/button.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import { type ButtonSpec, createAlert, runAlert } from '../../dialogs/ask/ask.js';
import { explainFileError } from '../files/file-system.js';

/** Who asks. Read it anew for each question, since a window can close at any time. */
export interface Asker {
  /** The document's name, which is `{0}` in a message. */
  readonly name: string;
  /** The window whose sheet the alert is. */
  readonly window?: HTMLElement;
  /** What the alert goes into and takes its language from: that window, or else the application. */
  readonly parent: HTMLElement;
}

/** `ok` is the default button and `lose` the one that loses data. Anything else is Cancel. */
export type Answer = 'ok' | 'lose' | 'cancel';

export interface Question {
  message: Phrase;
  /** In the user's language already. */
  informative: string;
  ok?: Phrase;
  lose?: Phrase;
}

export async function ask(asker: Asker, { message, informative, ok, lose }: Question): Promise<Answer> {
  const { name, window, parent } = asker;
  const alert = createAlert('aqua-app', sayWith(parent, message, name), { window, parent, informative });
  const buttons: ButtonSpec[] = ok === 'OK' ? [] : [{ label: say(alert, 'Cancel'), cancel: true, default: !ok }];
  if (ok) buttons.push({ label: say(alert, ok), value: 'ok', default: true });
  if (lose) buttons.unshift({ label: say(alert, lose), value: 'lose', destructive: true });
  alert.addEventListener('keydown', (event) => {
    if (lose !== 'Don’t Save' || !isCommandHeld(event) || chordOf(event).key !== 'D') return;
    event.preventDefault();
    alert.querySelector<AquaButton>('[destructive]')?.pressByKey();
  });
  const value = await runAlert(alert, buttons);
  return value === 'ok' || value === 'lose' ? value : 'cancel';
}

export const askToSave = (asker: Asker, quitting: boolean, fileIsMissing: boolean): Promise<Answer> =>
  ask(asker, {
    message: quitting
      ? 'Do you want to save changes to “{0}” before quitting?'
      : 'Do you want to save changes to “{0}” before closing?',
    informative: say(
      asker.parent,
      fileIsMissing
        ? 'Its file has been moved or deleted, so this may be the last copy.'
        : 'If you don’t save, your changes will be lost.',
    ),
    ok: 'Save',
    lose: 'Don’t Save',
  });

export const askToRevert = (asker: Asker): Promise<Answer> =>
  ask(asker, {
    message: 'Do you want to revert to the saved version of “{0}”?',
    informative: say(asker.parent, 'Your changes will be lost.'),
    lose: 'Revert',
  });

export const askToOverwrite = (asker: Asker): Promise<Answer> =>
  ask(asker, {
    message: '“{0}” has been changed elsewhere since you opened it.',
    informative: say(asker.parent, 'If you save over it, those changes will be lost.'),
    ok: 'Save As…',
    lose: 'Save Anyway',
  });

export const askToSaveInTrash = (asker: Asker): Promise<Answer> =>
  ask(asker, {
    message: '“{0}” is in the Trash.',
    informative: say(asker.parent, 'If you save it there, it will be lost when the Trash is emptied.'),
    ok: 'Save As…',
    lose: 'Save Anyway',
  });

/** The asker's `name` is the number of documents. */
export const askToReview = (asker: Asker): Promise<Answer> =>
  ask(asker, {
    message: 'You have {0} documents with unsaved changes. Do you want to review them before quitting?',
    informative: say(asker.parent, 'If you don’t review them, the changes will be lost.'),
    ok: 'Review Changes…',
    lose: 'Discard Changes',
  });

/** Gives `ok` if the user would save it elsewhere. */
export const tellNotSaved = (asker: Asker, error: unknown): Promise<Answer> =>
  ask(asker, {
    message: '“{0}” could not be saved.',
    informative: explainFileError(asker.parent, error),
    ok: 'Save As…',
  });

export const tellNotOpened = (asker: Asker, error: unknown): Promise<Answer> =>
  ask(asker, { message: '“{0}” could not be opened.', informative: explainFileError(asker.parent, error), ok: 'OK' });

/** Gives `lose` if the user would rather not have it tried again. */
export const tellNotRestored = (asker: Asker, error: unknown): Promise<Answer> =>
  ask(asker, {
    message: 'The unsaved changes to “{0}” could not be restored.',
    informative: explainFileError(asker.parent, error),
    ok: 'OK',
    lose: 'Discard Changes',
  });

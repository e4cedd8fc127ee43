/** What documents ask and tell the user. */
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { chordOf } from '../../behaviors/keyboard/chord.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import {
  type AlertOptions,
  type ButtonSpec,
  alert as showAlert,
  createAlert,
  runAlert,
} from '../../dialogs/ask/ask.js';
import { explainFileError } from '../files/file-system.js';

type Place = Pick<AlertOptions, 'window' | 'parent'>;

/** Asks with Cancel, a default button that gives `ok`, and perhaps one that loses data and gives `lose`. */
function ask(
  place: Place,
  message: string,
  informative: string,
  ok: Phrase | undefined,
  lose?: Phrase,
): Promise<string> {
  const alert = createAlert('aqua-app', message, { ...place, informative });
  const buttons: ButtonSpec[] = [{ label: say(alert, 'Cancel'), cancel: true, default: !ok }];
  if (ok) buttons.push({ label: say(alert, ok), value: 'ok', default: true });
  if (lose) buttons.unshift({ label: say(alert, lose), value: 'lose', destructive: true });
  alert.addEventListener('keydown', (event) => {
    if (lose !== 'Don’t Save' || !isCommandHeld(event) || chordOf(event).key !== 'D') return;
    event.preventDefault();
    alert.querySelector<HTMLElement & { pressByKey(): void }>('[destructive]')?.pressByKey();
  });
  return runAlert(alert, buttons);
}

export function askToSave(window: HTMLElement, name: string, quitting: boolean): Promise<string> {
  const question = quitting
    ? 'Do you want to save changes to “{0}” before quitting?'
    : 'Do you want to save changes to “{0}” before closing?';
  return ask(
    { window },
    sayWith(window, question, name),
    say(window, 'If you don’t save, your changes will be lost.'),
    'Save',
    'Don’t Save',
  );
}

export function askToRevert(window: HTMLElement, name: string): Promise<string> {
  const question = sayWith(window, 'Do you want to revert to the saved version of “{0}”?', name);
  return ask({ window }, question, say(window, 'Your changes will be lost.'), undefined, 'Revert');
}

export function askToOverwrite(window: HTMLElement, name: string): Promise<string> {
  const message = sayWith(window, '“{0}” has been changed elsewhere since you opened it.', name);
  const informative = say(window, 'If you save over it, those changes will be lost.');
  return ask({ window }, message, informative, 'Save As…', 'Save Anyway');
}

export function askToReview(app: HTMLElement, count: number): Promise<string> {
  return ask(
    { parent: app },
    sayWith(app, 'You have {0} documents with unsaved changes. Do you want to review them before quitting?', count),
    say(app, 'If you don’t review them, the changes will be lost.'),
    'Review Changes…',
    'Discard Changes',
  );
}

/** Gives `ok` if the user would save it elsewhere. */
export function tellNotSaved(window: HTMLElement, name: string, error: unknown): Promise<string> {
  const message = sayWith(window, '“{0}” could not be saved.', name);
  return ask({ window }, message, explainFileError(window, error), 'Save As…');
}

export async function tellNotOpened(from: Element, place: Place, name: string, error: unknown): Promise<undefined> {
  const message = sayWith(from, '“{0}” could not be opened.', name);
  await showAlert(message, { ...place, informative: explainFileError(from, error) });
}

import { isCommandHeld } from '../../behaviors/shortcuts.js';
import { chordOf } from '../../behaviors/chord.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import { type AlertOptions, type ButtonSpec, createAlert, runAlert } from '../../dialogs/ask/ask.js';

type Place = Pick<AlertOptions, 'window' | 'parent'>;

/** Asks with Cancel, a default button that gives `ok`, and perhaps one that loses data and gives `lose`. */
export function ask(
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

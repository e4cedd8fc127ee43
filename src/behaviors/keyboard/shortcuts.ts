/** Sends key presses to the commands that they are equivalents of. */
import { expectThat, warn } from '../../core/errors.js';
import { originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';
import { closest, contains, flatPath } from '../../core/tree.js';
import { type Chord, type Modifier, matchesChord, parseChord } from './chord.js';
import { isCancelKey } from './dialog-keys.js';
import { isEditCommandKey, isEditingKey, isPlainKey } from './field-keys.js';
import { isKeyTaken } from './key-owner.js';
import { isApple } from './platform.js';

export { isApple, isCommandHeld } from './platform.js';

export interface Command extends HTMLElement {
  readonly shortcut: string;
  /** The command's name, for reporting a conflict. */
  readonly text: string;
  /** Whether its key works now. */
  readonly takesShortcut: boolean;
  /** If it has one, an application sends it to the field that has focus, so it may take that field's Undo or Copy. */
  readonly command: string;
  runShortcut(): void;
  requestUpdate(): void;
}

/** Every connected command that has a shortcut. */
export const commands = new Registry<Command>({ keydown: onKeyDown });

let chosenMod: Modifier | undefined;

export const modKey = (): Modifier => chosenMod ?? (isApple() ? 'Meta' : 'Control');

/** Chooses the key that `Mod` means in shortcuts. Without an argument, the platform decides again. */
export function setModKey(key?: 'Control' | 'Alt' | 'Meta'): void {
  expectThat(key === undefined || ['Control', 'Alt', 'Meta'].includes(key), 'setModKey()', 'Control, Alt or Meta', key);
  chosenMod = key;
  for (const command of commands.near(document)) command.requestUpdate();
}

export const chordFor = (shortcut: string): Chord | undefined => parseChord(shortcut, modKey());

/** The chord that an attribute names, with a warning if it names none. */
export function checkedChord(element: Element, attribute: string, shortcut: string): Chord | undefined {
  if (!shortcut) return undefined;
  const chord = chordFor(shortcut);
  const valid = 'Mod, Control, Alt or Shift and one key, as in Mod+Shift+S';
  if (!chord) warn(element, `${attribute}="${shortcut}" is not valid. Use ${valid}.`);
  return chord;
}

/** Whether a browser tab never hears of these keys: those that close, open and quit. */
export function isKeptByBrowser({ modifiers, key }: Chord): boolean {
  const held = modifiers.filter((name) => name !== 'Shift').join();
  return held === (isApple() ? 'Meta' : 'Control') && ['W', 'N', 'T', 'Q', 'Tab'].includes(key);
}

/** Whether the focused control, or the dialog around it, has first call on a key. */
function isKeptFrom(command: Command, event: KeyboardEvent): boolean {
  const origin = originOf(event);
  const presses = isPlainKey(event) && (event.key === ' ' || event.key === 'Enter') && origin.tabIndex >= 0;
  const answers = isCancelKey(event) || (isPlainKey(event) && event.key === 'Enter');
  const dialog =
    closest(origin, answers ? 'dialog' : 'dialog:modal') ??
    origin.ownerDocument.querySelector(':state(modal),dialog:modal');
  return (
    presses ||
    isEditingKey(event) ||
    (!command.command && isEditCommandKey(event)) ||
    (!!dialog && !contains(dialog, command)) ||
    isKeyTaken(event, command)
  );
}

function onKeyDown(event: KeyboardEvent): void {
  // Autofill sends a `keydown` without a key.
  if (!event.key || (event.getModifierState('AltGraph') && !isApple())) return;
  const origin = originOf(event);
  const candidates = commands.near(origin).filter((command) => {
    const chord = chordFor(command.shortcut);
    return chord && matchesChord(chord, event) && command.takesShortcut && !isKeptFrom(command, event);
  });
  // Of several, the one nearest to the focus.
  for (const ancestor of flatPath(origin)) {
    const command = candidates.find((candidate) => contains(ancestor, candidate));
    if (!command) continue;
    event.preventDefault();
    if (!event.repeat) command.runShortcut();
    return;
  }
}

/** Sends key presses to the commands that they are equivalents of. */
import { expectThat, warn } from '../../core/errors.js';
import { isComposing, originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';
import { closest, contains, flatPath } from '../../core/tree.js';
import { type Chord, type Modifier, matchesChord, parseChord } from './chord.js';
import { isTextEntry } from './focus.js';

export interface Command extends HTMLElement {
  readonly shortcut: string;
  /** The command's name, for reporting a conflict. */
  readonly text: string;
  /** Whether its key works now. */
  readonly takesShortcut: boolean;
  runShortcut(): void;
  requestUpdate(): void;
}

/** Every connected command that has a shortcut. */
export const commands = new Registry<Command>({ keydown: onKeyDown });

let chosenMod: Modifier | undefined;

export const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

export const modKey = (): Modifier => chosenMod ?? (isApple() ? 'Meta' : 'Control');

/** Whether the key that stands for Command in a click, such as Command-click, is down. */
export const isCommandHeld = (event: MouseEvent | KeyboardEvent): boolean =>
  isApple() ? event.metaKey : event.ctrlKey;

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

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || isComposing(event) || !event.key || (event.getModifierState('AltGraph') && !isApple()))
    return;
  const origin = originOf(event);
  const plain = !(event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.key));
  const operates = (event.key === ' ' || event.key === 'Enter') && origin.tabIndex >= 0;
  if (plain && (operates || isTextEntry(origin))) return;
  const modal = closest(origin, ':modal') ?? origin.ownerDocument.querySelector(':state(modal),dialog:modal');
  const candidates = commands.near(origin).filter((command) => {
    const chord = chordFor(command.shortcut);
    if (!chord || !matchesChord(chord, event)) return false;
    return command.takesShortcut && (!modal || contains(modal, command));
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

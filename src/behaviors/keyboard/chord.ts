/** Keyboard equivalents such as `Mod+Shift+S`: reading, matching and showing them. */
import { isTab } from '../../core/events.js';

export type Modifier = 'Control' | 'Alt' | 'Shift' | 'Meta';

export interface Chord {
  /** In the order in which menus show them. */
  modifiers: Modifier[];
  /** A `KeyboardEvent.key`; letters are upper case. */
  key: string;
}

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'>;

const modifierSymbols: Record<Modifier, string> = { Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };
export const modifiers: Modifier[] = ['Control', 'Alt', 'Shift', 'Meta'];

const keySymbols: Record<string, string> = {
  Enter: '↩',
  Escape: '⎋',
  Backspace: '⌫',
  Delete: '⌦',
  Tab: '⇥',
  Space: '␣',
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowRight: '→',
  ArrowDown: '↓',
  PageUp: '⇞',
  PageDown: '⇟',
  Home: '↖',
  End: '↘',
};

const aliases = new Map(
  Object.entries({
    ctrl: 'Control',
    option: 'Alt',
    cmd: 'Meta',
    command: 'Meta',
    return: 'Enter',
    esc: 'Escape',
    plus: '+',
  }),
);

function canonical(name: string): string | undefined {
  const lower = name.toLowerCase();
  if ([...name].length === 1 || /^f([1-9]|1\d)$/.test(lower)) return /^\w+$/.test(name) ? name.toUpperCase() : lower;
  const names = [...modifiers, ...Object.keys(keySymbols)];
  return aliases.get(lower) ?? names.find((known) => [lower, `arrow${lower}`].includes(known.toLowerCase()));
}

/** Undefined if the text is no chord. */
export function parseChord(source: string, mod: Modifier): Chord | undefined {
  const names = source.split(/\+(?=.)/).map((name) => (/^\s*mod\s*$/i.test(name) ? mod : canonical(name.trim())));
  const key = names.pop();
  const isModifier = (name?: string): boolean => modifiers.some((modifier) => modifier === name);
  if (!key || isModifier(key) || !names.every(isModifier)) return undefined;
  return { key, modifiers: modifiers.filter((modifier) => names.includes(modifier)) };
}

/** The chord that a key press stands for. */
export function chordOf(press: KeyPress): Chord {
  const held = [press.ctrlKey, press.altKey, press.shiftKey, press.metaKey];
  // Other scripts, and Option on a Mac, give characters that no shortcut names: there the key's place decides.
  const foreign =
    /^([^ -~]|Dead)$/u.test(press.key) && !(press.ctrlKey && press.altKey && /\p{sc=Latin}/u.test(press.key));
  const placed = foreign || (press.shiftKey && press.code.startsWith('Digit') && !/^[a-z]$/i.test(press.key));
  const named = isTab(press) ? 'Tab' : press.key === ' ' ? 'Space' : press.key;
  const key = (placed && /^(?:Key|Digit)(.)$/.exec(press.code)?.[1]) || named;
  return { key: canonical(key) ?? key, modifiers: modifiers.filter((_, index) => held[index]) };
}

export function matchesChord(chord: Chord, press: KeyPress): boolean {
  const pressed = chordOf(press);
  if (chordName(pressed) === chordName(chord)) return true;
  // A sign such as "?" needs Shift on some layouts and not on others, and so do the digits.
  const typed = /^[^\p{L}]$/u.test(chord.key) && press.key === chord.key;
  const unshifted = pressed.modifiers.filter((name) => name !== 'Shift' || chord.modifiers.includes(name));
  return typed && unshifted.join() === chord.modifiers.join();
}

/** The form that `aria-keyshortcuts` takes, which `parseChord` also reads. */
export function chordName({ modifiers: held, key }: Chord): string {
  return [...held, key === '+' ? 'Plus' : key].join('+');
}

export function chordSymbols({ modifiers: held, key }: Chord): [modifiers: string, key: string] {
  return [held.map((name) => modifierSymbols[name]).join(''), keySymbols[key] ?? key.toUpperCase()];
}

import { type Modifier, chordName, parseChord } from '../behaviors/keyboard/chord.js';
import { above, isBuiltIn, isEnglish, menuOwners } from './page.js';
import type { Rule } from './rule.js';
import { nameOf, wordsOf } from './words.js';

/** Rules speak of Command, whichever key stands for it here. */
function keysOf(shortcut: string, mod: Modifier = 'Meta'): string {
  const chord = parseChord(shortcut, mod);
  return chord ? chordName(chord) : '';
}

const itemKeys = (item: Element, mod?: Modifier): string => keysOf(item.getAttribute('shortcut') ?? '', mod);

/** `Mod` is Control on most keyboards, where `Mod+R` and `Control+R` are the same. */
const clash = (a: Element, b: Element): boolean =>
  (['Meta', 'Control'] as const).some((mod) => itemKeys(a, mod) === itemKeys(b, mod));

const reserved = new Set(
  [
    'Mod+Tab',
    'Mod+Shift+Tab',
    'Mod+Alt+D',
    'Mod+Shift+Q',
    'Mod+Shift+Alt+Q',
    'Control+Mod+Shift+Alt+Q',
    'Mod+Alt+Escape',
    'Mod+ArrowLeft',
    'Mod+ArrowRight',
    'Mod+Alt+*',
    'Mod+Alt++',
    'Mod+Alt+-',
    'Control+Mod+Alt+*',
    'Mod+Alt+/',
    'Mod+`',
    'Mod+~',
    'Mod+.',
    'Escape',
    'Control+F1',
    'Control+F2',
    'Control+F3',
    'Control+F4',
    'Control+F5',
    'Control+F6',
    'Control+F7',
    'Control+Shift+F6',
    'Control+Tab',
    'Control+Shift+Tab',
    'Mod+Shift+`',
    'Mod+Shift+~',
  ].map((shortcut) => keysOf(shortcut)),
);

/** The words that an item with each of the standard keys has in its name. */
const standard = new Map(
  Object.entries({
    H: 'Hide',
    'Alt+H': 'Hide Others',
    Q: 'Quit',
    M: 'Minimize|Collapse',
    N: 'New',
    O: 'Open',
    W: 'Close',
    S: 'Save',
    P: 'Print',
    Z: 'Undo|Redo',
    X: 'Cut',
    C: 'Copy',
    V: 'Paste',
    A: 'Select All',
    F: 'Find|Search',
    G: 'Find Again|Find Next',
    T: 'Fonts|Font',
    B: 'Bold',
    I: 'Italic|Get Info|Show Info',
    U: 'Underline',
    ',': 'Preferences',
  }).map(([key, names]) => [keysOf(`Mod+${key}`), names]),
);

const withShortcut = 'aqua-menu-item[shortcut]';

export const shortcutRules = {
  *'reserved-shortcut'(page) {
    for (const element of page.all(withShortcut)) {
      if (!reserved.has(itemKeys(element)) && !itemKeys(element).endsWith('Meta+Space')) continue;
      yield {
        element,
        message: `${nameOf(element)} has ${element.getAttribute('shortcut')}, which the system keeps.`,
        mend: `Give ${nameOf(element)} other keys.`,
      };
    }
  },

  *'misused-shortcut'(page) {
    for (const element of page.all(withShortcut).filter(isEnglish)) {
      const names = standard.get(itemKeys(element));
      if (!names || new RegExp(`\\b(${names})\\b`, 'i').test(wordsOf(element))) continue;
      yield {
        element,
        message: `${nameOf(element)} has ${element.getAttribute('shortcut')}, which stands for ${names.split('|')[0]}.`,
        mend: `Give ${nameOf(element)} other keys.`,
      };
    }
  },

  // A menu away from the bar may repeat the keys of the bar's.
  *'duplicate-shortcut'(page) {
    const scopeOf = (item: Element): Element | undefined =>
      above(item, `${menuOwners},aqua-dock-item`) ?? above(item, 'aqua-app') ?? above(item, 'aqua-menu-bar');
    const offered = page.all(`${withShortcut}:not([hidden],aqua-menu[hidden] *)`);
    for (const [, items] of Map.groupBy(offered, scopeOf)) {
      const ordered = items.toSorted((a, b) => +isBuiltIn(b) - +isBuiltIn(a));
      for (const element of ordered) {
        const first = ordered.find((item) => clash(item, element)) ?? element;
        if (first === element || !itemKeys(element)) continue;
        yield {
          element,
          message: `${nameOf(element)} has ${element.getAttribute('shortcut')}, the keys of ${nameOf(first)}.`,
          mend: `Give ${nameOf(element)} other keys.`,
        };
      }
    }
  },
} satisfies Record<string, Rule>;

import { chordName, parseChord } from '../behaviors/chord.js';
import { above, isBuiltIn, isEnglish, wordsOf } from './page.js';
import type { Rule } from './rule.js';

/** Rules speak of Command, whichever key stands for it here. */
function keysOf(shortcut: string): string {
  const chord = parseChord(shortcut, 'Meta');
  return chord ? chordName(chord) : '';
}

const itemKeys = (item: Element): string => keysOf(item.getAttribute('shortcut') ?? '');

const reserved = new Set(
  `Mod+Tab Mod+Shift+Tab Mod+Alt+D Mod+Shift+Q Mod+Shift+Alt+Q Control+Mod+Shift+Alt+Q Mod+Alt+Escape Mod+ArrowLeft
  Mod+ArrowRight Mod+Alt+* Mod+Alt++ Mod+Alt+- Control+Mod+Alt+* Mod+Alt+/ Mod+\` Mod+~ Mod+. Escape Control+F1 Control+F2
  Control+F3 Control+F4 Control+F5 Control+F6 Control+F7`
    .split(/\s+/)
    .map(keysOf),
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
    T: 'Fonts',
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
        message: `${element.getAttribute('shortcut')} is kept by the system.`,
        mend: `Give “${wordsOf(element)}” other keys.`,
      };
    }
  },

  *'misused-shortcut'(page) {
    for (const element of page.all(withShortcut).filter(isEnglish)) {
      const names = standard.get(itemKeys(element));
      if (!names || new RegExp(`\\b(${names})\\b`, 'i').test(wordsOf(element))) continue;
      yield {
        element,
        message: `${element.getAttribute('shortcut')} stands for ${names.split('|')[0]}.`,
        mend: `Give “${wordsOf(element)}” other keys.`,
      };
    }
  },

  // A contextual menu may repeat the keys of the menu bar.
  *'duplicate-shortcut'(page) {
    const scopeOf = (item: Element): Element | undefined =>
      above(item, 'aqua-context-menu') ?? above(item, 'aqua-app') ?? above(item, 'aqua-menu-bar');
    for (const [, items] of Map.groupBy(page.all(`${withShortcut}:not([hidden])`), scopeOf)) {
      const ordered = items.toSorted((a, b) => +isBuiltIn(b) - +isBuiltIn(a));
      for (const element of ordered) {
        const first = ordered.find((item) => itemKeys(item) === itemKeys(element)) as Element;
        if (first === element || !itemKeys(element)) continue;
        yield {
          element,
          message: `“${wordsOf(first)}” has ${element.getAttribute('shortcut')} too.`,
          mend: `Give “${wordsOf(element)}” other keys.`,
        };
      }
    }
  },
} satisfies Record<string, Rule>;

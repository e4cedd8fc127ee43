import { expect } from '@open-wc/testing';
import {
  chordName,
  chordOf,
  chordSymbols,
  matchesChord,
  modifiers,
  parseChord,
} from '../../src/behaviors/keyboard/chord.ts';
import { placeBelow, placeBeside } from '../../src/behaviors/overlays/placement.ts';
import { rovingIndex } from '../../src/behaviors/keyboard/roving.ts';
import { TypeSelection } from '../../src/behaviors/keyboard/type-selection.ts';
import { countFitting } from '../../src/menus/menu-bar/fit.ts';
import { isAimedAt } from '../../src/menus/panel/submenu-aim.ts';
import { fc, holds } from '../support/property.js';

const keyPress = (key, code, ...held) => ({
  key,
  code,
  ctrlKey: held.includes('Control'),
  altKey: held.includes('Alt'),
  shiftKey: held.includes('Shift'),
  metaKey: held.includes('Meta'),
});

describe('chords', () => {
  const keys = fc.constantFrom(...'ABZ19,/+?é', 'F5', 'Enter', 'ArrowUp', 'Space', 'Backspace');

  it('read back from their names, whatever the order and case', () =>
    holds(fc.shuffledSubarray(modifiers), keys, (held, key) => {
      const chord = parseChord([...held, key].join('+').toLowerCase(), 'Control');
      expect(chord).to.eql({ key, modifiers: modifiers.filter((name) => held.includes(name)) });
      expect(parseChord(chordName(chord), 'Control')).to.eql(chord);
    }));

  it('match a letter only with exactly their modifiers', () =>
    holds(fc.subarray(modifiers), fc.subarray(modifiers), (wanted, held) => {
      const matches = matchesChord({ key: 'S', modifiers: wanted }, keyPress('s', 'KeyS', ...held));
      expect(matches).to.equal(wanted.join() === held.join());
    }));

  it('are read from any text without throwing', () =>
    holds(fc.string(), (text) => void expect(parseChord(text, 'Meta')?.key).not.to.equal('')));

  it('refuse what is no chord', () => {
    for (const text of ['', 'Mod', 'Mod+', 'Hyper+S', 'Mod+Save', 'A+B', 'constructor'])
      expect(parseChord(text, 'Meta'), text).to.equal(undefined);
  });

  it('work on other layouts', () => {
    const matches = (text, ...press) => matchesChord(parseChord(text, 'Control'), keyPress(...press));
    expect(matches('Mod+B', 'и', 'KeyB', 'Control')).to.equal(true);
    expect(matches('Mod+A', 'a', 'KeyQ', 'Control')).to.equal(true);
    expect(matches('Mod+Q', 'a', 'KeyQ', 'Control')).to.equal(false);
    expect(matches('Meta+Alt+S', 'ß', 'KeyS', 'Meta', 'Alt')).to.equal(true);
    expect(matches('Mod+?', '?', 'Slash', 'Control', 'Shift')).to.equal(true);
    expect(matches('Mod+Shift+3', '#', 'Digit3', 'Control', 'Shift')).to.equal(true);
    expect(chordName(chordOf(keyPress(' ', 'Space', 'Alt')))).to.equal('Alt+Space');
  });

  it('show their symbols in the standard order', () => {
    expect(chordSymbols(parseChord('Mod+Shift+Option+Ctrl+Backspace', 'Meta'))).to.eql(['⌃⌥⇧⌘', '⌫']);
  });
});

describe('roving', () => {
  it('comes back with the opposite key, and mirrors right to left', () =>
    holds(fc.integer({ min: 1, max: 30 }), fc.nat(), (count, seed) => {
      const index = seed % count;
      const next = rovingIndex('ArrowRight', index, count, { axis: 'horizontal' });
      expect(next).to.equal((index + 1) % count);
      expect(rovingIndex('ArrowRight', next, count, { axis: 'horizontal', rtl: true })).to.equal(index);
      expect(rovingIndex('ArrowDown', index, count, { axis: 'horizontal' })).to.equal(undefined);
    }));
});

describe('type selection', () => {
  function typeInto(names, text, { gap = 10, locale = 'en' } = {}) {
    const typing = new TypeSelection();
    return [...text].reduce((index, key, at) => {
      const found = typing.find({ key, timeStamp: at * gap }, names.length, (i) => names[i], index, locale);
      return found < 0 ? index : found;
    }, -1);
  }

  it('finds a name that begins with what was typed', () =>
    holds(fc.array(fc.stringMatching(/^[a-d]{1,5}$/), { minLength: 1 }), fc.nat(), (names, seed) => {
      const name = names[seed % names.length];
      expect(names[typeInto(names, name)].startsWith(name)).to.equal(true);
    }));

  it('steps with a repeated letter, starts again after a pause, and knows the locale', () => {
    expect(typeInto(['Ab', 'Ac', 'Ad'], 'aaa')).to.equal(2);
    expect(typeInto(['Ab', 'Ba'], 'ab', { gap: 2000 })).to.equal(1);
    expect(typeInto(['Zed', 'Émile'], 'e')).to.equal(1);
    expect(typeInto(['Öl', 'Ost'], 'o', { locale: 'sv' })).to.equal(1);
  });
});

describe('popup placement', () => {
  const length = (max) => fc.integer({ min: 1, max });
  const anchors = fc.record({
    x: fc.integer({ min: -50, max: 900 }),
    y: fc.integer({ min: -50, max: 700 }),
    width: length(200),
    height: length(40),
  });
  const scenes = fc.record({
    popup: fc.record({ width: length(800), height: length(2000) }),
    viewport: fc.constant({ width: 800, height: 600 }),
    rtl: fc.boolean(),
  });

  it('stays in the viewport', () =>
    holds(anchors, scenes, fc.constantFrom(placeBelow, placeBeside), (anchor, scene, place) => {
      const { x, y, maxHeight } = place(anchor, scene);
      expect(x).to.be.within(0, 800 - scene.popup.width);
      expect(y).to.be.within(0, 600 - Math.min(maxHeight, scene.popup.height));
    }));

  it('never covers the title that it drops from', () =>
    holds(anchors, scenes, (anchor, scene) => {
      fc.pre(anchor.y >= 0 && anchor.y + anchor.height <= 600);
      const { y, maxHeight } = placeBelow(anchor, scene);
      expect(y >= anchor.y + anchor.height || y + Math.min(maxHeight, scene.popup.height) <= anchor.y).to.equal(true);
    }));
});

describe('aiming at a submenu', () => {
  const submenu = { x: 200, y: 100, width: 100, height: 200 };

  it('holds all along a straight line to it, and not when going away', () =>
    holds(
      fc.constantFrom(50, 450),
      fc.integer({ min: 100, max: 300 }),
      fc.integer({ min: 1, max: 99 }),
      (x, y, percent) => {
        const from = { x, y: 110 };
        const edge = x < 200 ? 200 : 300;
        const at = (share) => ({ x: x + (edge - x) * share, y: 110 + (y - 110) * share });
        expect(isAimedAt(submenu, from, at(percent / 100))).to.equal(true);
        expect(isAimedAt(submenu, from, at(-percent / 100))).to.equal(false);
      },
    ));
});

describe('fitting titles into a bar', () => {
  it('keeps as many as there is room for', () =>
    holds(fc.array(fc.integer({ min: 1, max: 90 })), fc.nat(500), (widths, room) => {
      const count = countFitting(widths, room, 20);
      const needs = (kept) => widths.slice(0, kept).reduce((sum, width) => sum + width, kept < widths.length ? 20 : 0);
      if (count) expect(needs(count)).to.be.at.most(room);
      if (count < widths.length) expect(needs(count + 1)).to.be.above(room);
    }));
});

import { UndoManager, decodeText, encodeText } from 'aqua-elements';
import { fromHsb, readColor, toHsb } from '../../src/app/color-panel/colors.ts';
import { rankTopics } from '../../src/app/help-viewer/ranking.ts';
import { expect } from '../support/page.js';
import { fc, holds } from '../support/property.js';

const letters = fc.constantFrom('a', ' ', 'é', '中', '😀', '\t');
const line = fc.string({ unit: letters });
const ending = fc.constantFrom('\n', '\r', '\r\n');
const utf16 = (text, little) =>
  text.split('').flatMap((unit) => {
    const pair = [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255];
    return little ? pair.reverse() : pair;
  });
const encoders = [
  (text) => new TextEncoder().encode(text),
  (text) => new TextEncoder().encode(`\ufeff${text}`),
  (text) => new Uint8Array(utf16(`\ufeff${text}`, true)),
  (text) => new Uint8Array(utf16(`\ufeff${text}`, false)),
];
const file = fc.array(fc.tuple(line, ending)).map((lines) => lines.flat().join(''));

describe('text files', () => {
  it('read as the same text in every form, and save byte for byte', () =>
    holds(file, fc.constantFrom(...encoders), (raw, encode) => {
      const { text, form } = decodeText(encode(raw));
      expect(text).to.equal(raw.replace(/\r\n?/g, '\n'));
      expect([...encodeText(text, form)]).to.eql([...encode(raw)]);
    }));

  it('give back any edit', () =>
    holds(file, fc.nat(), fc.string({ unit: fc.constantFrom('x', '\n') }), (raw, at, added) => {
      const { text, form } = decodeText(encoders[0](raw));
      const edited = [...text].toSpliced(at % (text.length + 1), 1, added).join('');
      expect(decodeText(encodeText(edited, form)).text).to.equal(edited);
    }));

  it('are recognized as UTF-16 without a mark, and refused when they are no text', () => {
    for (const little of [true, false])
      expect(decodeText(new Uint8Array(utf16('Grüße 中', little))).text).to.equal('Grüße 中');
    expect(() => decodeText(new Uint8Array([137, 80, 78, 71, 0, 0, 0, 13, 0]))).to.throw('not text');
    expect(() => decodeText(new TextEncoder().encode('stray\0'))).to.throw('not text');
    expect(() => decodeText(new Uint8Array([255, 254, 0, 0, 97, 0, 0, 0]))).to.throw('neither');
  });
});

describe('UndoManager', () => {
  it('follows a plain history through any steps', () =>
    holds(fc.array(fc.constantFrom('add', 'group', 'undo', 'redo')), (actions) => {
      const manager = new UndoManager();
      const list = [];
      let [history, at, count] = [[''], 0, 0];
      const add = () => {
        const value = count++;
        list.push(value);
        manager.add({ name: 'Add', undo: () => expect(list.pop()).to.equal(value), redo: () => list.push(value) });
      };
      for (const action of actions) {
        if (action === 'add') add();
        else if (action === 'group') manager.group('Both', () => (add(), manager.group('Inner', add)));
        else manager[action]();
        if (action === 'undo') at = Math.max(0, at - 1);
        else if (action === 'redo') at = Math.min(history.length - 1, at + 1);
        else history = [...history.slice(0, ++at), String(list)];
        expect([String(list), manager.undoName !== undefined]).to.eql([history[at], at > 0]);
      }
    }));

  it('names a group, keeps a step that throws, and refuses a bad one', () => {
    const manager = new UndoManager();
    manager.group('Paste', () => manager.add({ name: 'Insert', undo: () => null.fails, redo() {} }));
    expect(() => manager.undo()).to.throw();
    expect(manager.undoName).to.equal('Paste');
    expect(() => manager.add({ name: 'Half' })).to.throw(TypeError, 'undo');
  });
});

describe('help ranking', () => {
  const topic = fc.record(
    Object.fromEntries(
      ['title', 'keywords', 'text'].map((key) => [
        key,
        fc.subarray(['save', 'print', 'open']).map((words) => words.join(' ')),
      ]),
    ),
  );

  it('gives exactly the topics with the word, best first, and a title beats a text', () =>
    holds(fc.array(topic), (topics) => {
      const ranked = rankTopics(topics, 'SÁVE', 'en');
      expect(ranked.length).to.equal(topics.filter((each) => Object.values(each).join().includes('save')).length);
      const scores = ranked.map(({ relevance }) => relevance);
      expect(scores).to.eql(scores.toSorted((a, b) => b - a));
      const titled = ranked.findLastIndex(({ topic: { title } }) => title.includes('save'));
      const textOnly = ranked.findIndex(({ topic: { title, keywords } }) => !(title + keywords).includes('save'));
      if (textOnly >= 0) expect(titled).to.be.below(textOnly);
    }));
});

describe('colours', () => {
  it('survive the wheel’s coordinates', () =>
    holds(fc.nat(0xffffff), (value) => {
      const hex = `#${value.toString(16).padStart(6, '0')}`;
      expect(fromHsb(toHsb(hex))).to.equal(hex);
    }));

  it('are read from any CSS notation', () =>
    expect(['teal', 'F80', 'rgb(1 2 3)', 'bluish', ''].map(readColor)).to.eql([
      '#008080',
      '#ff8800',
      '#010203',
      undefined,
      undefined,
    ]));
});

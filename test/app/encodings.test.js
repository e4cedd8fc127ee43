import { decodeText, encodeText } from 'aqua-elements';
import { guessEncodings } from '../../src/app/files/guess-encoding.ts';
import { expectAccessible } from '../support/axe.js';
import { press, type } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { alertWith, answer, editor, fieldOf } from './scene.js';

const bytesOf = (text, encoding, newline = '\n') => encodeText(text, { encoding, mark: false, newline });
const stored = async (disk) => [...new Uint8Array(await disk.entries.get('a.txt').file.arrayBuffer())];

describe('older encodings', () => {
  it('have the codes of their standards', () => {
    expect([...bytesOf('é€’', 'windows-1252')]).to.eql([0xe9, 0x80, 0x92]);
    expect([...bytesOf('é€’', 'macintosh')]).to.eql([0x8e, 0xdb, 0xd5]);
    expect([...bytesOf('あｱ表髙', 'shift_jis')]).to.eql([0x82, 0xa0, 0xb1, 0x95, 0x5c, 0xfb, 0xfc]);
    expect(() => bytesOf('a\nb😀', 'macintosh')).to.throw(RangeError, 'Mac Roman has no “😀”, which is in line 2');
    expect(() => decodeText(new Uint8Array(), 'ebcdic')).to.throw(TypeError, 'shift_jis');
  });

  const singles = fc.array(fc.integer({ min: 1, max: 255 }));
  // Among them are the three codes of ∵ and the two of 髙.
  const japanese = ['61', '0d', '0a', '5c', 'b1', '82a0', '955c', '81e6', '879a', 'fa5b', 'eee0', 'fbfc', 'f040'];
  const pairs = fc
    .array(fc.constantFrom(...japanese), { size: 'medium' })
    .map((codes) => (codes.join('').match(/../g) ?? []).map((byte) => parseInt(byte, 16)));
  for (const [encoding, files] of [
    ['windows-1252', singles],
    ['macintosh', singles],
    ['shift_jis', pairs],
  ]) {
    it(`keep every byte of ${encoding} that lies between two edits`, () =>
      holds(files, (middle) => {
        const file = (first, last) => [first, 13, 10, 32, ...middle, 32, 10, last];
        const { text, form } = decodeText(new Uint8Array(file(65, 65)), encoding);
        expect([...encodeText(text, form)]).to.eql(file(65, 65));
        expect([...encodeText(`B${text.slice(1, -1)}B`, form)].slice(-middle.length - 3)).to.eql(
          file(66, 66).slice(-middle.length - 3),
        );
      }));
  }

  const western = [
    'café au lait',
    'Schöne Grüße aus Köln',
    'Voilà l’été, où es-tu ?',
    '¿Cómo está el niño?',
    'Não há informação',
    'Blåbærsyltetøy',
    '“Don’t,” she said – twice…',
    'ÉCOLE PRIMAIRE, 20 °C, £5',
  ];
  const samples = [
    ...western.flatMap((text) => ['windows-1252', 'macintosh'].map((encoding) => [encoding, text])),
    ...['東京都', 'ﾔﾏﾀﾞ ﾀﾛｳ,100', 'メモ: version 2', '名前,住所\n山田,大阪', 'これは手紙です。'].map((text) => [
      'shift_jis',
      text,
    ]),
  ];
  it('are guessed from where their letters and signs stand', () => {
    const guessed = samples.map(([encoding, text]) => [guessEncodings(bytesOf(text, encoding))[0].encoding, text]);
    expect(guessed).to.eql(samples);
  });
});

describe('a document in an older encoding', () => {
  async function opened(bytes) {
    const scene = await editor({ 'a.txt': bytes });
    const opening = scene.open('a.txt');
    await answer('Which text encoding', 'Open');
    return { ...scene, doc: await opening };
  }

  async function append(doc, text) {
    fieldOf(doc).focus();
    fieldOf(doc).setRangeText(text, 1e6, 1e6);
    await until(() => doc.modified);
  }

  it('is asked about with a preview of the first lines that differ, in the encoding that is chosen', async () => {
    const { open } = await editor({ 'a.txt': bytesOf(`${'plain\n'.repeat(9000)}café\nplain`, 'macintosh') });
    const opening = open('a.txt');
    const alert = await alertWith('Which text encoding is “a.txt” in?');
    const [choice, preview] = alert.querySelectorAll('[slot=accessory]');
    expect([choice.value, preview.value]).to.eql(['macintosh', 'café']);
    await expectAccessible(alert);
    await type('W');
    await until(() => preview.value === 'cafŽ');
    await press('Enter');
    expect(fieldOf(await opening).value.slice(-10)).to.equal('cafŽ\nplain');
  });

  it('is not opened after Cancel', async () => {
    const { app, open } = await editor({ 'a.txt': bytesOf('café', 'macintosh') });
    const opening = open('a.txt');
    await answer('Which text encoding', 'Cancel');
    expect([await opening, app.documents.length]).to.eql([undefined, 0]);
  });

  it('opens unasked if it is plainly Japanese', async () => {
    const { open } = await editor({ 'a.txt': bytesOf('これは手紙です。', 'shift_jis') });
    expect(fieldOf(await open('a.txt')).value).to.equal('これは手紙です。');
  });

  it('is saved in that encoding, and reverts without the question', async () => {
    const { doc, disk } = await opened(bytesOf('café\n', 'macintosh', '\r'));
    await append(doc, 'ü\n');
    await doc.save();
    expect(await stored(disk)).to.eql([99, 97, 102, 0x8e, 13, 0x9f, 13]);
    await append(doc, 'more');
    const reverted = doc.revert();
    await answer('revert', 'Revert');
    await reverted;
    expect(fieldOf(doc).value).to.equal('café\nü\n');
  });

  it('names a character that does not fit, and becomes UTF-8 only if the user agrees', async () => {
    const bytes = bytesOf('café\n', 'windows-1252', '\r\n');
    const { doc, disk } = await opened(bytes);
    await append(doc, 'Ω');
    const refused = doc.save();
    expect((await alertWith('its encoding')).informative).to.include('Windows-1252 has no “Ω”, which is in line 2');
    await answer('its encoding', 'Cancel');
    expect([await refused, doc.modified, await stored(disk)]).to.eql([false, true, [...bytes]]);
    const saved = doc.save();
    await answer('its encoding', 'Save as UTF-8');
    expect([await saved, await stored(disk)]).to.eql([true, [...new TextEncoder().encode('café\r\nΩ')]]);
    await append(doc, '中');
    expect(await doc.save()).to.equal(true);
  });
});

// Platinum's pixel faces, against the original's metrics.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faceOf } from '../../scripts/fonts/faces.mjs';
import { readSheet } from '../../scripts/fonts/sheet.mjs';
import { open, serve } from './support.mjs';

const faces = ['system', 'text', 'small', 'mini'].flatMap((name) => [false, true].map((bold) => [name, bold]));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index));
const covered = [...range(0x20, 0x7e), ...range(0xa0, 0x17f), ...'–—‘’‚“”„†‡•…‰‹›€™−₹₽₩✓⌘⇧⌥⌃↩⎋⌫⌦⇥␣←↑→↓⇞⇟↖↘'];
const heightsOf = ({ ink }) => ink.map(([, y]) => y);

test('every face has Latin-1, Latin Extended-A, punctuation, currencies and keys, all inside its line', () => {
  for (const [name, bold] of faces) {
    const { glyphs, ascent, descent } = faceOf(name, bold);
    for (const character of covered) {
      const glyph = glyphs.get(character);
      assert.ok(glyph?.advance > 0 && (glyph.ink.length || /\s/.test(character)), `${name} lacks ${character}`);
      assert.ok(
        heightsOf(glyph).every((y) => y < ascent && y >= -descent),
        `${character} leaves the line in ${name}`,
      );
    }
  }
});

for (const [name, capital, small] of [
  ['system', 9, 7],
  ['small', 8, 6],
  ['mini', 7, 5],
]) {
  test(`${name}: capitals of ${capital} pixels, an x-height of ${small} and descenders of 2`, () => {
    const { glyphs } = faceOf(name, false);
    const tops = (letters) => new Set([...letters].map((letter) => Math.max(...heightsOf(glyphs.get(letter))) + 1));
    assert.deepEqual(tops('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789bdfhkl'), new Set([capital]));
    assert.deepEqual(tops('acegmnopqrsuvwxyz'), new Set([small]));
    for (const letter of 'gjpqy') assert.equal(Math.min(...heightsOf(glyphs.get(letter))), -2, letter);
  });
}

test('a sheet with a ragged row is refused, and the block is named', () => {
  assert.throws(() => readSheet('  a  b\n  #. #.\n> #.\n'), /"a b"/);
});

/** From the first column of ink to the last, in pictures of Mac OS 8 and 9. */
const originalWidths = {
  system: { Calculator: 64, 'Network Browser': 109, 'Date Formats…': 92, '7/11/2004': 60, 'Black & White': 84 },
  small: { 'for menus and controls': 110, '34 items, 488 MB available': 136, 'Installer Logs': 65, CloseView: 47 },
  'small-emphasized': { "Put the system to sleep whenever it's inactive for": 289 },
  mini: { 'Sample Text': 56, 'Eff: 100%*': 51 },
};

const markup = `<!doctype html><link rel="stylesheet" href="dist/themes.css"><link rel="stylesheet" href="dist/fonts.css">
  <body data-aqua-theme="platinum"><p>Text</p>`;
const origin = await serve('.', { pages: { '/index.html': markup } });

test('with the style sheets alone, strings have the original’s width and no gray pixel', async (context) => {
  const page = await open(origin);
  const errors = [];
  for (const [role, widths] of Object.entries(originalWidths)) {
    for (const [text, original] of Object.entries(widths)) {
      const { width, grays } = await page.evaluate(
        async (role, text) => {
          const paint = new OffscreenCanvas(400, 20).getContext('2d');
          paint.font = getComputedStyle(document.body).getPropertyValue(`--aqua-font-${role}`);
          await document.fonts.load(paint.font);
          paint.fillText(text, 2, 14);
          const alphas = paint.getImageData(0, 0, 400, 20).data.filter((_, index) => index % 4 === 3);
          const columns = [...alphas].flatMap((alpha, index) => (alpha > 128 ? index % 400 : []));
          const grays = alphas.filter((alpha) => alpha > 8 && alpha < 247).length;
          return { width: Math.max(...columns) - Math.min(...columns) + 1, grays };
        },
        role,
        text,
      );
      assert.equal(grays, 0, text);
      errors.push(Math.abs(width / original - 1));
      assert.ok(errors.at(-1) <= 0.05, `${text}: ${width}, not ${original}`);
    }
  }
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  context.diagnostic(`mean error ${(mean * 100).toFixed(2)}%`);
  assert.ok(mean <= 0.02);
});

async function familiesDrawn(page) {
  await page.evaluate(() => (document.body.offsetHeight, document.fonts.ready));
  const devtools = await page.createCDPSession();
  await devtools.send('DOM.enable');
  await devtools.send('CSS.enable');
  const { root } = await devtools.send('DOM.getDocument');
  const { nodeId } = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'p' });
  return (await devtools.send('CSS.getPlatformFontsForNode', { nodeId })).fonts.map(({ familyName }) => familyName);
}

test('another script keeps the line’s height, and --aqua-pixel-type: none brings the smooth face', async () => {
  const page = await open(origin);
  await page.$eval('p', ({ style }) => (style.font = 'var(--aqua-font-small)'));
  assert.deepEqual(await familiesDrawn(page), ['Platinum Small']);
  await page.$eval('p', (paragraph) => paragraph.append(' Хлеб ψωμί'));
  assert.equal((await familiesDrawn(page)).length, 2);
  assert.equal(await page.$eval('p', ({ offsetHeight }) => offsetHeight), 13);
  await page.$eval('html', ({ style }) => style.setProperty('--aqua-pixel-type', 'none'));
  assert.ok(!(await familiesDrawn(page)).includes('Platinum Small'));
});

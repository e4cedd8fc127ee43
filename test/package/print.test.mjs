import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { open, serve } from './support.mjs';

const options = (chosen) => `<aqua-option ${chosen}>A</aqua-option><aqua-option>B</aqua-option>`;
const tabs = '<aqua-tab value="a" label="A"></aqua-tab><aqua-tab value="b" label="A"></aqua-tab>';
const bevels = '<aqua-bevel-button value="a">A</aqua-bevel-button><aqua-bevel-button value="b">A</aqua-bevel-button>';

/** Each control in two states that must not print alike: its markup, and the two things that replace the `?`. */
const controls = [
  ['<aqua-checkbox ?></aqua-checkbox>', '', 'checked'],
  ['<aqua-checkbox ?></aqua-checkbox>', '', 'indeterminate'],
  ['<aqua-checkbox ?></aqua-checkbox>', 'checked', 'indeterminate'],
  ['<aqua-checkbox mark="x" ?></aqua-checkbox>', '', 'checked'],
  ['<aqua-radio-group value="?"><aqua-radio value="a"></aqua-radio></aqua-radio-group>', 'none', 'a'],
  ['<aqua-button ?>OK</aqua-button>', '', 'default'],
  ['<aqua-bevel-button behavior="toggle" ?>A</aqua-bevel-button>', '', 'checked'],
  [`<aqua-bevel-group joined value="?">${bevels}</aqua-bevel-group>`, 'a', 'b'],
  ['<aqua-slider value="?"></aqua-slider>', '20', '80'],
  ['<aqua-progress value="?"></aqua-progress>', '0.2', '0.8'],
  ['<aqua-relevance value="?"></aqua-relevance>', '0.2', '0.8'],
  ['<aqua-disclosure label="A" ?></aqua-disclosure>', '', 'open'],
  ['<aqua-disclosure kind="button" ?></aqua-disclosure>', '', 'open'],
  ['<aqua-color-well value="?"></aqua-color-well>', 'white', 'navy'],
  [`<aqua-tabs value="?">${tabs}</aqua-tabs>`, 'a', 'b'],
  [`<aqua-list rows="2">${options('?')}</aqua-list>`, '', 'selected'],
  ['<aqua-window label="A" ?></aqua-window>', '', 'modified'],
];
const pagesOwn = ['<aqua-window><div style="height:20px;background:?"></div></aqua-window>', 'white', 'black'];
const rows = [...controls, pagesOwn];

const cell = { width: 200, height: 64 };
const themes = ['aqua', 'graphite', 'platinum'];
/** Two pages to print: the first state of every row, then the second. */
const sheetOf = (theme) => `<!doctype html><meta charset="utf-8"><script src="/aqua.min.js"></script>
  <style>section { break-before: page } section > div { height: ${cell.height}px; padding: 4px; box-sizing: border-box; overflow: hidden }</style>
  <body data-aqua-theme="${theme}" style="margin:0">
  ${[0, 1].map((page) => `<section>${rows.map(([markup, ...states]) => `<div>${markup.replace('?', states[page])}</div>`).join('')}</section>`).join('')}`;
const site = await serve('dist', {
  pages: Object.fromEntries(themes.map((theme) => [`/${theme}.html`, sheetOf(theme)])),
});
const pdfium = await PDFiumLibrary.init();

/** For each row, how many dots clearly differ between the two printed pages. */
async function printedDifferences(theme) {
  const page = await open(`${site}/${theme}.html`, { width: cell.width });
  const paper = { width: cell.width, height: (rows.length + 1) * cell.height, printBackground: false };
  const pdf = await pdfium.loadDocument(await page.pdf(paper));
  const print = (index) => pdf.getPage(index).render({ scale: 96 / 72, colorSpace: 'Gray', render: 'bitmap' });
  const [first, second] = [await print(0), await print(1)];
  const dotsInRow = first.width * cell.height;
  const differing = first.data.map((gray, dot) => Math.abs(gray - second.data[dot]) > 25);
  return rows.map((_, row) => differing.subarray(row * dotsInRow, (row + 1) * dotsInRow).filter(Boolean).length);
}

for (const theme of themes) {
  test(`with backgrounds off, ${theme} prints each control's state, and not the page's own backgrounds`, async () => {
    const differences = await printedDifferences(theme);
    assert.deepEqual(
      controls.filter((_, row) => differences[row] < 8),
      [],
    );
    assert.equal(differences.at(-1), 0);
  });
}

import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { catalog } from '../../scripts/site/catalog.mjs';
import { exportSite } from '../../scripts/site/export.mjs';
import { keyboard } from '../../scripts/site/keyboard.mjs';
import { clickOn, open, press, serve, strictPolicy } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'aqua-site-'));
after(() => rmSync(folder, { recursive: true }));
exportSite(join(folder, 'site'));

// Below the root of its host, and under a strict policy.
const origin = await serve(folder, { headers: strictPolicy });
const visit = (name) => open(`${origin}/site/demo/reference/${name}.html`, { width: 1200, height: 1200 });
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

async function retype(page, selector, text) {
  await page.focus(selector);
  await page.$eval(selector, (field) => field.select());
  await page.keyboard.type(text);
}

test('every element has its keys', () => {
  assert.deepEqual(Object.keys(keyboard).sort(), catalog.map(({ name }) => name).sort());
});

test('every link and file of the exported reference is in the export', () => {
  const reference = join(folder, 'site/demo/reference');
  const targets = readdirSync(reference)
    .filter((name) => name.endsWith('.html'))
    .flatMap((name) => [...readFileSync(join(reference, name), 'utf8').matchAll(/<[^>]* (?:href|src)="([^"#]+)/g)])
    .map(([, target]) => target);
  assert.ok(targets.length > catalog.length);
  assert.deepEqual(
    [...new Set(targets)].filter((target) => !existsSync(join(reference, target))),
    [],
  );
});

test('no id of an example is also one of its page, where its script would find the wrong element', () => {
  const demo = join(folder, 'site/demo');
  for (const path of readdirSync(demo, { recursive: true }).filter((name) => name.endsWith('.html'))) {
    const ids = [...readFileSync(join(demo, path), 'utf8').matchAll(/<[a-z][^<>]*\sid="([^"]+)"/g)].map(([, id]) => id);
    assert.deepEqual(
      ids.filter((id, index) => ids.indexOf(id) !== index),
      [],
      path,
    );
  }
});

test('the export works from a folder: search finds a page, and the theme lasts', async () => {
  const page = await open(pathToFileURL(join(folder, 'site/demo/reference/index.html')).href);
  await clickOn(page, 'menuitem', 'Theme');
  await clickOn(page, 'menuitemradio', 'Dark');
  await page.waitForSelector('body[data-aqua-theme=dark]');
  await retype(page, 'nav aqua-text-field', 'pop-up');
  await Promise.all([page.waitForNavigation(), press(page, 'Enter')]);
  assert.equal(await textOf(page, 'h1'), 'Popup Button');
  assert.equal(await page.$eval('h1', (heading) => getComputedStyle(heading).color), 'rgb(244, 245, 247)');
  assert.equal(await page.$eval('[group=theme][checked]', (item) => item.value), 'dark');
  assert.deepEqual(page.messages, []);
});

test('a page lists its API, and copies its example exactly', async () => {
  const page = await visit('sheet');
  const rows = await page.$$eval('.facts tbody th', (cells) => cells.map((cell) => cell.textContent));
  for (const name of [
    'open',
    'returnValue',
    'close(value?: string)',
    'aqua-before-close',
    'buttons',
    'frame',
    'Return',
  ])
    assert.ok(rows.includes(name), name);
  await page.browserContext().overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await clickOn(page, 'button', 'Copy the source');
  await page.waitForFunction(() => document.querySelector('.source [data-copy]').textContent === 'Copied');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, readFileSync('demo/examples/sheet.html', 'utf8'));
  assert.deepEqual(page.messages, []);
});

test('the theme editor exports CSS that gives another page the same theme', async () => {
  const page = await visit('theme-editor');
  assert.equal(await textOf(page, '#theme-css code'), "[data-aqua-theme='custom'] {\n}\n");
  await page.focus('#base-theme');
  await press(page, 'p');
  await retype(page, '#theme-name', 'paper');
  await page.focus('aqua-slider[data-token=--aqua-margin]');
  await press(page, 'End');
  await clickOn(page, 'button', 'Every token');
  const text = 'aqua-text-field[data-token=--aqua-text]';
  await retype(page, text, 'navy');
  await page.keyboard.type('; }');
  assert.equal(await page.$eval(text, (field) => field.validationMessage), 'Use a colour.');
  assert.equal(await page.$eval('aqua-color-well[data-token=--aqua-text]', (well) => well.value), '#000080');
  const css = await textOf(page, '#theme-css code');
  await page.reload();
  assert.equal(await textOf(page, '#theme-css code'), css);
  assert.deepEqual(page.messages, []);

  const other = await visit('button');
  const look = await other.evaluate(async (rules) => {
    document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(rules));
    document.body.dataset.aquaTheme = 'paper';
    const style = getComputedStyle(document.body);
    return [style.color, style.getPropertyValue('--aqua-margin'), document.querySelector('[default]').offsetWidth];
  }, css);
  assert.deepEqual(look, ['rgb(0, 0, 128)', '32px', 58]);
});

test('a colour well of the editor recolours Platinum, and Revert takes that back', async () => {
  const page = await visit('theme-editor');
  await page.focus('#base-theme');
  await press(page, 'p');
  const platinum = await textOf(page, '#theme-css code');
  await page.click('aqua-color-well[data-token=--aqua-theme-accent] >>> button');
  await page.locator('aqua-color-well >>> .wheel').click({ offset: { x: 110, y: 65 } });
  assert.match(await textOf(page, '#theme-css code'), /--aqua-theme-accent: (#cc\w{4});[^]*--aqua-accent-color: \1;/);
  await press(page, 'Escape');
  await page.click('#revert');
  assert.equal(await textOf(page, '#theme-css code'), platinum);
  assert.deepEqual(page.messages, []);
});

test('the View menu changes the language of an example, and not of the page', async () => {
  const page = await visit('about');
  await clickOn(page, 'menuitem', 'View');
  await clickOn(page, 'menuitem', 'Language of Built-in Words');
  await clickOn(page, 'menuitemradio', 'German');
  await page.waitForSelector('::-p-text(Über Notes)');
  await page.reload();
  await page.waitForSelector('::-p-text(Über Notes)');
  assert.equal(await page.$eval('html', (root) => root.lang), 'en');
});

for (const name of ['index', 'checkbox', 'theme-editor']) {
  test(`axe finds nothing on ${name}.html, which fits a phone`, async () => {
    const page = await visit(name);
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`)),
      [],
    );
    await page.setViewport({ width: 360, height: 640 });
    assert.equal(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth), 0);
  });
}

test('docs/theming.md names every token of the source, and no other', () => {
  const tokensIn = (text) => [...new Set(text.match(/--aqua-[a-z-]+[a-z](?![\w-])/g))].sort();
  const files = readdirSync('src', { recursive: true }).filter((path) => /\.(ts|css)$/.test(path));
  const source = files.map((path) => readFileSync(join('src', path), 'utf8')).join('\n');
  assert.deepEqual(tokensIn(readFileSync('docs/theming.md', 'utf8')), tokensIn(source));
});

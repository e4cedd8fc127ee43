import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clickOn, open, serve } from './support.mjs';

const pageOf = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Turbo</title>
  <meta name="turbo-refresh-method" content="morph">
  <script src="/dist/aqua.min.js"></script>
  <script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
  <body>${body}`;

const site = await serve('.', {
  pages: {
    '/letter.html': pageOf(`
      <aqua-window label="Letter">
        <aqua-toolbar><aqua-toolbar-item label="Send"></aqua-toolbar-item></aqua-toolbar>
        <aqua-group-box><aqua-checkbox slot="label">Copy</aqua-checkbox><input aria-label="To"></aqua-group-box>
        <div><aqua-sheet label="Ask"><aqua-button slot="buttons">OK</aqua-button></aqua-sheet></div>
      </aqua-window>`),
    '/other.html': pageOf('<aqua-button>Other</aqua-button>'),
  },
});

const untilLoaded = (page, action) =>
  page.evaluate(`new Promise((done) => { addEventListener('turbo:load', () => done(), { once: true }); ${action} })`);
const toolbarTop = (page) => page.$eval('aqua-toolbar', (toolbar) => toolbar.getBoundingClientRect().top);

async function expectUsable(page) {
  assert.equal(await page.$eval('input', (input) => input.disabled), true);
  await clickOn(page, 'checkbox', 'Copy');
  await clickOn(page, 'textbox', 'To');
  await page.keyboard.type('Ada');
  assert.equal(await page.$eval('input', (input) => input.value), 'Ada');
  assert.deepEqual(page.messages, []);
}

test('a page that was left with a sheet open works after Turbo goes back to it', async () => {
  const page = await open(`${site}/letter.html`);
  await page.evaluate(() => void document.querySelector('aqua-sheet').show());
  await untilLoaded(page, `Turbo.visit('/other.html')`);
  await untilLoaded(page, 'history.back()');
  // Turbo copies the page just before or just after it is taken down, which closes the sheet.
  await page.$eval('aqua-sheet', (sheet) => sheet.close());
  await expectUsable(page);
});

test('a page works after Turbo morphs it under an open sheet', async () => {
  const page = await open(`${site}/letter.html`);
  const top = await toolbarTop(page);
  await page.evaluate(() => void (window.kept = document.querySelector('aqua-sheet')).show());
  await untilLoaded(page, `Turbo.visit(location.href, { action: 'replace' })`);
  assert.deepEqual(await page.evaluate(() => [window.kept.isConnected, window.kept.open]), [true, false]);
  assert.equal(await toolbarTop(page), top);
  await expectUsable(page);
});

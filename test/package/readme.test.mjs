import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { clickOn, codeBlock, open, press } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'aqua-'));
after(() => rmSync(folder, { recursive: true }));
for (const file of ['aqua.min.js', 'fonts']) cpSync(`dist/${file}`, join(folder, 'dist', file), { recursive: true });

async function example(theme) {
  const path = join(folder, `${theme}.html`);
  writeFileSync(path, (await codeBlock('README.md', 'html')).replace('"graphite"', `"${theme}"`));
  return open(pathToFileURL(path).href);
}

const answered = (page, value) =>
  page.waitForFunction((label) => document.querySelector('aqua-window').label === label, {}, value);
const sheetOpen = (page) => page.waitForSelector('aqua-sheet[open]');
const pane = (page) => page.$eval('aqua-tabs', (tabs) => tabs.value);

for (const theme of ['aqua', 'graphite', 'platinum']) {
  test(`the README's example works from file:// by mouse in ${theme}`, async () => {
    const page = await example(theme);
    await clickOn(page, 'tab', 'Page');
    assert.equal(await pane(page), 'page');
    await clickOn(page, 'menuitem', 'File');
    await clickOn(page, 'menuitem', 'Save…');
    await clickOn(page, 'button', 'Save');
    await answered(page, 'save');
    const loaded = await page.evaluate(() => [...document.fonts].filter(({ status }) => status === 'loaded').length);
    assert.ok(loaded > 0);
    assert.deepEqual(page.messages, []);
  });

  test(`the README's example works from file:// by keyboard in ${theme}`, async () => {
    const page = await example(theme);
    await press(page, 'Tab', 'ArrowDown', 'Enter');
    await sheetOpen(page);
    await press(page, 'Escape');
    await answered(page, 'cancel');
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight');
    assert.equal(await pane(page), 'page');
    await press(page, process.platform === 'darwin' ? 'Meta+s' : 'Control+s');
    await sheetOpen(page);
    await press(page, 'Enter');
    await answered(page, 'save');
    assert.deepEqual(page.messages, []);
  });
}

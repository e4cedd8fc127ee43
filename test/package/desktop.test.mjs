import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { clickOn, open, press, serve } from './support.mjs';

const address = `${await serve('.')}/demo/`;
const command = process.platform === 'darwin' ? 'Meta' : 'Control';

async function desktop() {
  const page = await open(address);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  return page;
}

const item = (page, name) => page.locator(`::-p-aria([name="${name}"][role="option"])`);
const shows = (page, ...names) =>
  page.waitForFunction(
    (expected) =>
      String(
        document
          .querySelector('#files')
          .activeWindow?.querySelector('[data-view]:not([hidden])')
          .items.map(({ name }) => name),
      ) === expected,
    {},
    String(names),
  );

async function choose(page, menu, name) {
  await clickOn(page, 'menuitem', menu);
  await clickOn(page, 'menuitem', name);
}

async function dragTo(page, from, to) {
  const [start, end] = [
    await (await from.waitHandle()).clickablePoint(),
    await (await to.waitHandle()).clickablePoint(),
  ];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 5 });
  await page.mouse.up();
}

test('a document is typed, saved, found after a reload, reopened, and reviewed on Quit', async () => {
  const page = await desktop();
  await clickOn(page, 'button', 'Editor');
  await page.keyboard.type('Dear Ada,');
  await press(page, `${command}+s`);
  await page.waitForFunction(
    () => document.querySelector('aqua-file-dialog')?.shadowRoot.activeElement?.selectionEnd === 8,
  );
  await page.keyboard.type('Letter\n');
  await page.waitForSelector('aqua-window[label="Letter.txt"]:not([modified])');

  await page.reload();
  await item(page, 'Letter.txt').click({ count: 2 });
  const field = await page.waitForSelector('aqua-window[label="Letter.txt"] aqua-text-area');
  assert.equal(await field.evaluate(({ value }) => value), 'Dear Ada,');
  await press(page, 'End');
  await page.keyboard.type(' thank you.');
  await choose(page, 'File', 'New');
  await page.waitForSelector('aqua-window[label="untitled"]');
  await page.keyboard.type('Scrap');

  await choose(page, 'Editor', 'Quit Editor');
  await clickOn(page, 'button', 'Review Changes…');
  await clickOn(page, 'button', 'Don’t Save');
  await page.waitForSelector('aqua-window[label="Letter.txt"] aqua-alert[open]');
  await clickOn(page, 'button', 'Save');
  await page.waitForFunction(() => !document.querySelector('#editor').running);
  const saved = await page.evaluate(async () => {
    const files = await Array.fromAsync((await navigator.storage.getDirectory()).values());
    return Promise.all(files.filter(({ kind }) => kind === 'file').map(async (file) => (await file.getFile()).text()));
  });
  assert.deepEqual([saved, page.messages], [['Dear Ada, thank you.'], []]);
});

test('files are dragged into a folder and to the Trash, which gives them back', async () => {
  const page = await desktop();
  await page.evaluate(async () =>
    Aqua.writeFile(await (await Aqua.privateRoot()).getFileHandle('a.txt', { create: true }), 'a'),
  );
  await choose(page, 'File', 'New Folder');
  await page.waitForFunction(() => document.activeElement.shadowRoot?.activeElement?.localName === 'input');
  await page.keyboard.type('Box\n');
  await shows(page, 'a.txt', 'Box');
  await dragTo(page, page.locator('aqua-window aqua-icon-view >>> [role=option] aqua-icon'), item(page, 'Box'));
  await shows(page, 'Box');
  await item(page, 'Box').click({ count: 2 });
  await shows(page, 'a.txt');
  await choose(page, 'View', 'As List');
  await dragTo(page, page.locator('aqua-table >>> [role=gridcell] aqua-icon'), page.locator('#trash'));
  await shows(page);
  await clickOn(page, 'button', 'Trash');
  await item(page, 'a.txt').click();
  await choose(page, 'File', 'Put Back');
  await shows(page);
  await choose(page, 'Window', 'Box');
  await choose(page, 'View', 'As Columns');
  await page.waitForSelector('aqua-column-browser:not([hidden])');
  await shows(page, 'a.txt');
  assert.deepEqual(page.messages, []);
});

test('what version 1 put in the Trash goes back, also to a folder that has gone', async () => {
  const page = await desktop();
  await page.evaluate(
    async (origin) => {
      const trash = await (await Aqua.privateRoot()).getDirectoryHandle('.Trash', { create: true });
      const folder = await trash.getDirectoryHandle('one', { create: true });
      for (const [name, text] of [
        ['.origin', origin],
        ['Ada.txt', 'Dear Ada'],
      ]) {
        await Aqua.writeFile(await folder.getFileHandle(name, { create: true }), text);
      }
    },
    await readFile('test/fixtures/demo-trash-v1.json', 'utf8'),
  );
  await clickOn(page, 'button', 'Trash');
  await item(page, 'Ada.txt').click();
  await choose(page, 'File', 'Put Back');
  await shows(page);
  const text = await page.evaluate(async () => {
    const folder = await (await Aqua.privateRoot()).getDirectoryHandle('Letters');
    return (await (await folder.getFileHandle('Ada.txt')).getFile()).text();
  });
  assert.equal(text, 'Dear Ada');
});

test('a renamed file stays selected, and its open document follows it', async () => {
  const page = await desktop();
  await page.evaluate(async () => {
    const handle = await (await Aqua.privateRoot()).getFileHandle('a.txt', { create: true });
    await document.querySelector('#editor').openDocument(handle);
  });
  await clickOn(page, 'button', 'Files');
  await item(page, 'a.txt').click();
  await page.keyboard.type('\nz\n');
  await shows(page, 'z.txt');
  await page.waitForSelector('#editor aqua-window[label="z.txt"]');
  await press(page, `${command}+Backspace`, `${command}+Backspace`);
  await shows(page);
  assert.equal(await page.$('aqua-alert'), null);
});

test('Appearance changes the desktop at once, and version 1 of its settings opens', async () => {
  const page = await desktop();
  const look = () =>
    page.evaluate(() => {
      const style = getComputedStyle(document.querySelector('aqua-dock'));
      return ['material', 'accent-color', 'highlight-color', 'scroll-arrows'].map((name) =>
        style.getPropertyValue(`--aqua-${name}`),
      );
    });
  await clickOn(page, 'button', 'Appearance');
  for (const [name, letter] of Object.entries({ accent: 'E', highlight: 'Y' })) {
    await page.focus(`[name=${name}]`);
    await page.keyboard.type(letter);
  }
  await clickOn(page, 'radio', 'At top and bottom');
  await clickOn(page, 'radio', 'Platinum');
  const chosen = ['bevel', '#339966', '#ff9', 'apart'];
  assert.deepEqual(await look(), chosen);
  await page.evaluate(
    (stored) => localStorage.setItem('aqua-demo-appearance', stored),
    await readFile('test/fixtures/demo-appearance-v1.json', 'utf8'),
  );
  await page.reload();
  assert.deepEqual(await look(), ['gel', '#cc6633', '#cf6', 'together']);
});

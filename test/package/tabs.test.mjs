import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clickOn, open, press, serve } from './support.mjs';

const origin = await serve('.');
const editor = `${origin}/test/package/tabs/editor.html`;
const command = process.platform === 'darwin' ? 'Meta' : 'Control';
// A tab at the back draws no frames.
const waitFor = (page, condition, ...values) => page.waitForFunction(condition, { polling: 20 }, ...values);

async function anotherTab(page, address = editor) {
  const tab = await page.browserContext().newPage({ type: 'window' });
  tab.on('pageerror', (error) => page.messages.push(String(error)));
  await tab.goto(address);
  return tab;
}

const textOf = (page, name) =>
  page.evaluate(async (name) => (await (await (await Aqua.privateRoot()).getFileHandle(name)).getFile()).text(), name);

const documentsOf = (page) =>
  page.evaluate(() => window.app.documents.map(({ name, field, modified }) => [name, field.value, modified]));

async function editing(page, text) {
  await page.evaluate(async () => {
    const { field } = await window.openFile('a.txt', 'old');
    field.focus();
    field.setSelectionRange(3, 3);
  });
  await page.keyboard.type(text);
}

for (const seed of (process.env.SEEDS ?? '1984,2002').split(',').map(Number)) {
  test(`no text is lost when two tabs save, undo, revert, close, quit and move at once (seed ${seed})`, async () => {
    const page = await open(editor);
    await page.evaluate(async () => {
      const root = await Aqua.privateRoot();
      for (const folder of [root, await root.getDirectoryHandle('F', { create: true })])
        await folder.getFileHandle(folder === root ? 'a.txt' : 'b.txt', { create: true });
    });
    const tabs = [page, await anotherTab(page)];
    const call = (tab, name, ...values) =>
      tab.evaluate(async (name, values) => (await import('./interleaving.js'))[name](...values), name, values);
    await Promise.all(tabs.map((tab, index) => call(tab, 'act', 'AB'[index], seed * 10 + index * 5, 70)));
    const outcomes = await Promise.all(tabs.map((tab) => call(tab, 'outcome')));
    const onDisk = await page.evaluate(async () => {
      const files = (await (await import('./interleaving.js')).entries()).filter(({ entry }) => entry.kind === 'file');
      return Promise.all(files.map(async ({ entry }) => (await entry.getFile()).text()));
    });
    const kept = [...onDisk, ...outcomes.flatMap(({ unsaved }) => unsaved)].join();
    if (process.env.SEEDS)
      console.log(
        outcomes.map(({ written, failed, moved, asked }) => JSON.stringify({ written, failed, moved, asked })),
      );
    for (const { wanted, closedUnsaved, overwritten, wronglyClean, failed, told } of outcomes) {
      const lost = wanted.filter((word) => !kept.includes(word));
      assert.deepEqual(
        { lost, closedUnsaved, overwritten, wronglyClean, told },
        { lost: [], closedUnsaved: [], overwritten: [], wronglyClean: [], told: failed },
      );
    }
    assert.ok(outcomes.some(({ written }) => written) && outcomes.some(({ moved }) => moved));
    assert.deepEqual(page.messages, []);
    await page.browserContext().close();
  });
}

test('a document follows a rename in another tab, and is unsaved once that removes its file', async () => {
  const page = await open(editor);
  await editing(page, '!');
  const tab = await anotherTab(page);
  await tab.evaluate(async (root) => Aqua.moveEntry((root = await Aqua.privateRoot()), 'a.txt', root, 'b.txt'));
  await waitFor(page, () => window.app.documents[0].name === 'b.txt');
  assert.deepEqual(
    [await page.evaluate(() => window.app.documents[0].save()), await textOf(tab, 'b.txt')],
    [true, 'old!'],
  );
  await tab.evaluate(async () => Aqua.removeEntry(await Aqua.privateRoot(), 'b.txt'));
  await waitFor(page, () => window.app.documents[0].modified);
});

test('what was typed just before a reload comes back, and persistent storage is asked for once', async () => {
  const page = await open(editor);
  page.on('dialog', (dialog) => dialog.accept());
  await editing(page, ' unsaved');
  await page.reload();
  await waitFor(page, () => window.app.documents.length);
  assert.deepEqual([await documentsOf(page), await textOf(page, 'a.txt')], [[['a.txt', 'old unsaved', true]], 'old']);
  const asked = await page.evaluate(async () => {
    let count = 0;
    navigator.storage.persist = async () => !!++count;
    await window.app.documents[0].save();
    await window.app.documents[0].save();
    return count;
  });
  assert.deepEqual([asked, await textOf(page, 'a.txt')], [1, 'old unsaved']);
});

test('a live tab keeps its unsaved work to itself, and after its crash the next launch has it', async () => {
  const page = await open(editor);
  await editing(page, ' unsaved');
  await waitFor(page, async () => {
    const opening = indexedDB.open('aqua-recovery');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const reading = opening.result.transaction('copies').objectStore('copies').getAll();
    await new Promise((resolve) => (reading.onsuccess = resolve));
    return reading.result[0]?.data === 'old unsaved';
  });
  const tab = await anotherTab(page);
  await waitFor(tab, async () => (await navigator.locks.query()).pending.length);
  assert.deepEqual(await documentsOf(tab), []);
  const crashed = new Promise((resolve) => page.once('error', resolve));
  void (await page.createCDPSession()).send('Page.crash').catch(() => {});
  await crashed;
  const next = await anotherTab(tab);
  await tab.close();
  await waitFor(next, () => (window.app.launch(), window.app.documents.some(({ handle }) => handle)));
  assert.deepEqual(await documentsOf(next), [['a.txt', 'old unsaved', true]]);
});

async function demoWith(files) {
  const page = await open(editor);
  await page.evaluate(async (files) => {
    for (const [name, size] of Object.entries(files))
      await Aqua.writeFile(await (await Aqua.privateRoot()).getFileHandle(name, { create: true }), 'x'.repeat(size));
  }, files);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(`${origin}/demo/`);
  const limitDisk = async (quotaSize) =>
    (await page.createCDPSession()).send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
  const hasFile = (name, wanted) =>
    waitFor(
      page,
      async (name, wanted) => (await Array.fromAsync((await Aqua.privateRoot()).keys())).includes(name) === wanted,
      name,
      wanted,
    );
  return { page, limitDisk, hasFile };
}

test('the demo’s disk is cleared through the Trash when it is nearly full, and past it when it is quite full', async () => {
  const { page, limitDisk, hasFile } = await demoWith({ 'big.txt': 600_000, 'bigger.txt': 700_000 });
  await limitDisk(1_500_000);
  await clickOn(page, 'option', 'big.txt');
  await press(page, `${command}+Backspace`);
  await hasFile('big.txt', false);
  await limitDisk(1);
  await clickOn(page, 'option', 'bigger.txt');
  await press(page, `${command}+Backspace`);
  await clickOn(page, 'button', 'Delete');
  await hasFile('bigger.txt', false);
  await page.evaluate(() => document.querySelector('#files').run('empty-trash'));
  await clickOn(page, 'button', 'Empty Trash');
  await waitFor(page, async () => (await navigator.storage.estimate()).usageDetails.fileSystem < 100_000);
});

import { type } from '../support/input.js';
import { expect, settle, until } from '../support/page.js';
import { answer, editor, fieldOf, textIn } from './scene.js';

const finished = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

/** Works on the stored copies without the library. */
async function inStore(ask) {
  const opening = indexedDB.open('aqua-recovery');
  opening.onupgradeneeded = () => opening.result.createObjectStore('copies', { keyPath: 'id' });
  const database = await finished(opening);
  const result = await finished(ask(database.transaction('copies', 'readwrite').objectStore('copies')));
  database.close();
  return result;
}

let visits = 0;
let key;
beforeEach(() => (key = `recovery ${visits++}`));
afterEach(() => (localStorage.clear(), inStore((store) => store.clear())));

const copies = async () => (await inStore((store) => store.getAll())).filter(({ id }) => id[0] === key);
const copiesAre = (...texts) => until(async () => String((await copies()).map(({ data }) => data)) === String(texts));
const hidePage = () => document.dispatchEvent(new Event('visibilitychange'));
const described = ({ documents }) => documents.map((doc) => [doc.name, fieldOf(doc).value, doc.modified]);

/** To the copies, an application that leaves the page is a tab that goes. test/package/tabs.test.mjs has real ones. */
function visit(files, documentType) {
  return editor(files, { attributes: `storage-key="${key}"`, documentType });
}

async function leftUnsaved() {
  const first = await visit({ 'a.txt': 'old' });
  fieldOf(await first.open('a.txt')).value = 'old unsaved';
  await settle();
  first.root.remove();
  await copiesAre('old unsaved');
}

describe('a recovery copy', () => {
  it('follows the typing, never touches the file, and goes with a save', async () => {
    const { disk, open } = await visit({ 'a.txt': '' });
    const doc = await open('a.txt');
    await type('one');
    await copiesAre('one');
    await type(' two');
    hidePage();
    await copiesAre('one two');
    expect(await textIn(disk, 'a.txt')).to.equal('');
    await doc.save();
    await copiesAre();
  });

  const ends = {
    'Don’t Save': async (doc) => (void doc.close(), answer('before closing', 'Don’t Save')),
    Revert: async (doc) => (void doc.revert(), answer('revert', 'Revert')),
    'undoing all': (doc) => doc.undoManager.undo(),
  };
  for (const [name, end] of Object.entries(ends)) {
    it(`goes with ${name}`, async () => {
      const doc = await (await visit({ 'a.txt': '' })).open('a.txt');
      await type('x');
      hidePage();
      await copiesAre('x');
      await end(doc);
      await copiesAre();
    });
  }

  it('is not kept by a write that ends after the document was discarded', async () => {
    const { app } = await visit();
    const { promise, resolve } = Promise.withResolvers();
    app.documentType = { create: () => ({ read() {}, write: () => promise }) };
    const doc = app.newDocument();
    doc.markModified();
    hidePage();
    doc.discard();
    resolve('late');
    await settle();
    expect(await copies()).to.eql([]);
  });

  it('that could not be made is tried again when the page is hidden', async () => {
    const { app } = await visit();
    let tries = 0;
    const write = () => (tries++ ? 'text' : Promise.reject(new Error('Busy')));
    app.documentType = { create: () => ({ read() {}, write }) };
    app.newDocument().markModified();
    hidePage();
    await settle();
    hidePage();
    await copiesAre('text');
  });

  it('comes back as the unsaved document, in place of the blank one of a launch', async () => {
    await leftUnsaved();
    const { app, disk } = await visit({ 'a.txt': 'old' });
    app.launch();
    await until(() => app.documents[0].handle);
    expect([described(app), await textIn(disk, 'a.txt')]).to.eql([[['a.txt', 'old unsaved', true]], 'old']);
    expect([await app.documents[0].save(), await textIn(disk, 'a.txt')]).to.eql([true, 'old unsaved']);
    await copiesAre();
  });

  it('does not overwrite unasked what was saved to its file in between', async () => {
    await leftUnsaved();
    const { app, disk } = await visit({ 'a.txt': 'newer' });
    await until(() => app.documents.length);
    const saving = app.documents[0].save();
    await answer('changed elsewhere', 'Cancel');
    expect([await saving, await textIn(disk, 'a.txt')]).to.eql([false, 'newer']);
  });

  it('comes back although its file has gone', async () => {
    await leftUnsaved();
    const { app } = await visit();
    await until(() => app.documents.length);
    expect([described(app), app.documents[0].handle]).to.eql([[['a.txt', 'old unsaved', true]], undefined]);
  });

  it('stays if the application cannot read it, until the user discards it', async () => {
    await leftUnsaved();
    for (const [button, left] of [
      ['OK', ['old unsaved']],
      ['Discard Changes', []],
    ]) {
      const { root } = await visit({}, { create: () => ({ read: () => null.broken, write: () => '' }) });
      await answer('could not be restored', button);
      await until(() => !document.querySelector('aqua-alert'));
      await copiesAre(...left);
      root.remove();
    }
  });

  it('holds the bytes of a binary document', async () => {
    const read = [];
    const documentType = {
      binary: true,
      create: () => ({ read: (file) => read.push(file), write: () => new Blob([new Uint8Array([0, 255])]) }),
    };
    const first = await visit({}, documentType);
    first.app.newDocument().markModified();
    first.root.remove();
    await until(async () => (await copies()).length);
    await visit({}, documentType);
    await until(() => read.length);
    expect([...new Uint8Array(await read[0].arrayBuffer())]).to.eql([0, 255]);
  });

  it('is not made without a storage-key', async () => {
    const { app } = await editor();
    const before = await inStore((store) => store.count());
    app.newDocument().markModified();
    hidePage();
    await settle();
    expect(await inStore((store) => store.count())).to.equal(before);
  });

  it('of version 1 opens whole and is saved in its encoding, and a newer one is left alone', async () => {
    key = 'kept';
    const fixture = await (await fetch('/test/fixtures/recovery-v1.json')).json();
    const newer = { version: 2, id: ['kept', 'Editor', '0'], data: 'future' };
    for (const copy of [newer, ...fixture]) await inStore((store) => store.put(copy));
    const { app, disk } = await visit({ Letters: { 'Ada.txt': 'Dear Ada' } });
    await until(() => app.documents.length === 2);
    expect(described(app).sort()).to.eql([
      ['Ada.txt', 'Chère Ada,\nunsaved', true],
      ['untitled 2', 'A note', true],
    ]);
    await app.documents.find(({ handle }) => handle).save();
    const bytes = new Uint8Array(await disk.entries.get('Letters').entries.get('Ada.txt').file.arrayBuffer());
    expect(String.fromCharCode(...bytes)).to.equal('Ch\xe8re Ada,\r\nunsaved');
    await copiesAre('future', 'A note');
  });
});

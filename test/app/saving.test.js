import { moveEntry, nameProblem, removeEntry, writeFile } from 'aqua-elements';
import { click, press, type } from '../support/input.js';
import { expect, part, record, settle, until } from '../support/page.js';
import { alertWith, answer, editor, fieldOf, fileDialog, overwrite, textIn } from './scene.js';

const append = (doc, text) => (fieldOf(doc).value += text);
const gates = [];

/** Holds up the disk's next write. `reached` resolves once that has begun, and `fail` makes it fail instead. */
function holdWrite(disk) {
  const [reached, end] = [Promise.withResolvers(), Promise.withResolvers()];
  disk.slowly = () => ((disk.slowly = undefined), reached.resolve(), end.promise);
  gates.push(end.resolve);
  const fail = () => end.reject(new DOMException('Full', 'QuotaExceededError'));
  return { reached: reached.promise, release: end.resolve, fail };
}

async function duringSave(contents = { 'a.txt': 'old' }) {
  const scene = await editor(contents);
  const doc = await scene.open('a.txt');
  append(doc, ' one');
  const write = holdWrite(scene.disk);
  const saving = doc.save();
  await write.reached;
  return { ...scene, ...write, doc, saving };
}

// A write that is left waiting would keep its file's lock from the next test.
afterEach(() => gates.splice(0).forEach((release) => release()));

describe('during a slow save', () => {
  it('Save writes the newer text afterwards, but the same text only once', async () => {
    const { disk, doc, saving, release } = await duringSave();
    expect(doc.save() === saving).to.equal(true);
    append(doc, ' two');
    const again = doc.save();
    release();
    expect([await again, await textIn(disk, 'a.txt'), doc.modified]).to.eql([true, 'old one two', false]);
  });

  it('Undo leaves the document modified, and Close then asks', async () => {
    const { app, disk, doc, release } = await duringSave();
    doc.undoManager.undo();
    expect(doc.modified).to.equal(true);
    app.run('close');
    release();
    await answer('before closing', 'Save');
    await until(() => !app.documents.length);
    expect(await textIn(disk, 'a.txt')).to.equal('old');
  });

  it('Quit waits, and does not ask about what was saved', async () => {
    const { app, disk, release } = await duringSave();
    const quitting = app.quit();
    await settle();
    expect(app.documents.length).to.equal(1);
    release();
    expect([await quitting, await textIn(disk, 'a.txt')]).to.eql([true, 'old one']);
  });

  it('Quit stops at a failure', async () => {
    const { app, doc, fail } = await duringSave();
    const quitting = app.quit();
    fail();
    await answer('could not be saved', 'Cancel');
    await answer('before quitting', 'Cancel');
    expect([await quitting, doc.modified]).to.eql([false, true]);
  });

  it('Revert goes back to what that save wrote', async () => {
    const { doc, release } = await duringSave();
    append(doc, ' two');
    const reverting = doc.revert();
    release();
    await answer('revert', 'Revert');
    await reverting;
    expect([fieldOf(doc).value, doc.modified]).to.eql(['old one', false]);
  });

  it('Save As comes after it, and keeps its new file', async () => {
    const { disk, doc, release } = await duringSave();
    append(doc, ' two');
    const saving = doc.saveAs();
    release();
    await fileDialog();
    await type('b\n');
    await saving;
    expect([doc.name, await textIn(disk, 'a.txt'), await textIn(disk, 'b.txt')]).to.eql([
      'b.txt',
      'old one',
      'old one two',
    ]);
  });

  it('a failure is told although the window has closed, and the text can still be saved', async () => {
    const { disk, doc, saving, fail } = await duringSave();
    doc.discard();
    fail();
    await answer('“a.txt” could not be saved', 'Save As…');
    await fileDialog();
    await type('b\n');
    expect([await saving, await textIn(disk, 'b.txt')]).to.eql([true, 'old one']);
  });

  it('a failure is told although the application has left the page', async () => {
    const { app, saving, fail } = await duringSave();
    app.remove();
    fail();
    await answer('could not be saved', 'Cancel');
    expect(await saving).to.equal(false);
  });

  it('a rename waits, and the next save goes to the new name', async () => {
    const { disk, doc, release } = await duringSave();
    const moving = moveEntry(disk, 'a.txt', disk, 'b.txt');
    await settle();
    append(doc, ' two');
    const again = doc.save();
    release();
    await Promise.all([moving, again]);
    expect([[...disk.entries.keys()], doc.name, await textIn(disk, 'b.txt')]).to.eql([
      ['b.txt'],
      'b.txt',
      'old one two',
    ]);
  });

  it('a page’s own copy of the old text does not pass for the saved one', async () => {
    const { disk, doc, release } = await duringSave({ 'a.txt': 'old', 'b.txt': 'old' });
    const moving = doc.moved(disk.entries.get('b.txt'));
    release();
    await moving;
    expect([doc.name, doc.modified]).to.eql(['b.txt', true]);
  });

  it('another file is saved without waiting', async () => {
    const { disk, open } = await duringSave({ 'a.txt': 'old', 'b.txt': 'b' });
    const other = await open('b.txt');
    append(other, '!');
    expect([await other.save(), await textIn(disk, 'b.txt')]).to.eql([true, 'b!']);
  });
});

describe('a change made elsewhere', () => {
  it('is found although it came while the save waited for the lock', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old' });
    const doc = await open('a.txt');
    const { reached, release } = holdWrite(disk);
    void overwrite(disk, 'a.txt', 'new');
    await reached;
    append(doc, '!');
    const saving = doc.save();
    await settle();
    release();
    await alertWith('changed elsewhere');
    // Save Anyway speaks only for the change that the user was told of.
    await overwrite(disk, 'a.txt', 'newer');
    const first = await alertWith('changed elsewhere');
    await answer('changed elsewhere', 'Save Anyway');
    await until(() => !first.isConnected);
    await answer('changed elsewhere', 'Cancel');
    expect([await saving, await textIn(disk, 'a.txt')]).to.eql([false, 'newer']);
  });

  it('is found with the same size and date, and is not supposed from a new date alone', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old' });
    const [doc, handle] = [await open('a.txt'), disk.entries.get('a.txt')];
    await writeFile(handle, 'old');
    expect(await doc.save()).to.equal(true);
    handle.file = new File(['new'], 'a.txt', { lastModified: handle.file.lastModified });
    const saving = doc.save();
    await answer('changed elsewhere', 'Cancel');
    expect(await saving).to.equal(false);
  });

  it('is not hidden by moved()', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old', 'b.txt': 'theirs' });
    const doc = await open('a.txt');
    await doc.moved(disk.entries.get('b.txt'));
    const saving = doc.save();
    await answer('changed elsewhere', 'Cancel');
    expect([await saving, await textIn(disk, 'b.txt')]).to.eql([false, 'theirs']);
  });
});

describe('an application that is slow', () => {
  async function withContent(change) {
    const scene = await editor({ 'a.txt': 'old' });
    const { create } = scene.app.documentType;
    scene.app.documentType = { create: (doc) => ({ ...create(doc), ...change(fieldOf(doc)) }) };
    return { ...scene, doc: await scene.open('a.txt') };
  }

  it('to give its text does not have a later edit saved unnoticed', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { disk, doc } = await withContent((field) => ({ write: () => promise.then(() => field.value) }));
    const saving = doc.save();
    append(doc, ' late');
    resolve();
    await saving;
    doc.undoManager.undo();
    expect([await textIn(disk, 'a.txt'), fieldOf(doc).value, doc.modified]).to.eql(['old late', 'old', true]);
  });

  it('or wrong, and gives no text, leaves the file whole', async () => {
    const { disk, doc } = await withContent(() => ({ write: () => undefined }));
    const saving = doc.save();
    expect((await alertWith('could not be saved')).informative).to.include('text or a Blob');
    await press('Escape');
    expect([await saving, await textIn(disk, 'a.txt')]).to.eql([false, 'old']);
  });
});

describe('Revert', () => {
  it('asks again about what was typed while the file was read', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old' });
    const [doc, handle] = [await open('a.txt'), disk.entries.get('a.txt')];
    const { getFile } = handle;
    handle.getFile = () => (append(doc, ' late'), (handle.getFile = getFile)());
    const reverting = doc.revert();
    const first = await alertWith('revert');
    await answer('revert', 'Revert');
    await until(() => !first.isConnected);
    await answer('revert', 'Cancel');
    await reverting;
    expect(fieldOf(doc).value).to.equal('old late');
  });
});

describe('the last copy of a deleted file', () => {
  const ways = {
    'its close button': (app, doc) => click(part(doc.window, 'close-button')),
    'close()': (app, doc) => void doc.close(),
    Quit: (app) => void app.quit(),
  };
  for (const [way, close] of Object.entries(ways)) {
    it(`is not closed unasked by ${way}`, async () => {
      const { app, disk, open } = await editor({ 'a.txt': 'only copy' });
      const doc = await open('a.txt');
      await settle();
      disk.entries.clear();
      await close(app, doc);
      expect((await alertWith('save changes')).informative).to.include('last copy');
      await answer('save changes', 'Save');
      await fileDialog();
      await press('Enter');
      await until(() => !app.documents.length);
      expect(await textIn(disk, 'a.txt')).to.equal('only copy');
    });
  }

  it('is unsaved as soon as removeEntry() has run', async () => {
    const { disk, open } = await editor({ 'a.txt': 'only copy' });
    const doc = await open('a.txt');
    await removeEntry(disk, 'a.txt');
    expect([doc.window.modified, disk.entries.size]).to.eql([true, 0]);
  });

  it('is still the last when another file has taken its name, but not when it has been put back', async () => {
    const { disk, open } = await editor({ 'a.txt': 'only copy' });
    const doc = await open('a.txt');
    await removeEntry(disk, 'a.txt');
    // As on a real disk, the handle stands for whatever has the name.
    disk.entries.set('a.txt', doc.handle);
    await overwrite(disk, 'a.txt', 'another');
    const closing = doc.close();
    await answer('before closing', 'Cancel');
    expect(await closing).to.equal(false);
    await overwrite(disk, 'a.txt', 'only copy');
    expect(await doc.close()).to.equal(true);
  });

  it('is looked for without the page hearing of the close twice, or losing its say', async () => {
    const { app, open } = await editor({ 'a.txt': 'old' });
    const { window } = await open('a.txt');
    const heard = record(window, 'aqua-before-close aqua-close', ({ type, detail }) => `${type} ${detail.value}`);
    window.addEventListener('aqua-before-close', (event) => event.preventDefault(), { once: true });
    window.close('first');
    await until(() => heard.length);
    window.close('second');
    await until(() => !app.documents.length);
    expect(heard).to.eql(['aqua-before-close first', 'aqua-before-close second', 'aqua-close second']);
  });
});

describe('a name that lists of files would hide', () => {
  it('is refused', () => {
    const refused = (name) => !!nameProblem(document.body, name);
    expect(['b.crswap', 'b.txt.1.CRSWAP', '.b', '\u200b', ' \u2060'].filter((name) => !refused(name))).to.eql([]);
    expect(['b.crswap.txt', 'crswap', '👩‍💻'].filter(refused)).to.eql([]);
  });
});

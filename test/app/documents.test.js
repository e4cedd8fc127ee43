import { click, press, type } from '../support/input.js';
import { expect, inner, part, settle, until } from '../support/page.js';
import { alertWith, answer, command, editor, fieldOf, fileDialog, menuOf, overwrite, textIn } from './scene.js';

async function edit(doc, text = '!') {
  doc.window.activate();
  fieldOf(doc).focus();
  await press(`${command}+End`);
  await type(text);
  return doc;
}

const warnsOnUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('a document', () => {
  it('is untitled, is modified until undone, and guards the page meanwhile', async () => {
    const { app } = await editor();
    const [first, second] = [app.newDocument(), app.newDocument()];
    expect([first.name, second.name, warnsOnUnload()]).to.eql(['untitled', 'untitled 2', false]);
    await edit(second);
    expect([second.window.modified, warnsOnUnload()]).to.eql([true, true]);
    second.undoManager.undo();
    expect([second.window.modified, warnsOnUnload()]).to.eql([false, false]);
  });

  it('is saved through a sheet, then in place, and reverts', async () => {
    const { app, disk } = await editor();
    const doc = await edit(app.newDocument(), 'one');
    await press(`${command}+s`);
    expect((await fileDialog()).parentNode === doc.window).to.equal(true);
    await type('Note');
    await press('Enter');
    await until(() => doc.name === 'Note.txt');
    await edit(doc, ' two');
    expect([doc.modified, await doc.save(), await textIn(disk, 'Note.txt')]).to.eql([true, true, 'one two']);
    await edit(doc);
    app.run('revert');
    await answer('revert', 'Revert');
    await until(() => fieldOf(doc).value === 'one two' && !doc.modified);
  });

  it('asks before closing, where Escape stays and Command-D does not save', async () => {
    const { app, disk, open } = await editor({ 'a.txt': 'old' });
    const doc = await edit(await open('a.txt'));
    await click(part(doc.window, 'close-button'));
    await alertWith('“a.txt” before closing');
    await press('Escape');
    await until(() => !doc.window.querySelector('aqua-alert'));
    await click(part(doc.window, 'close-button'));
    await alertWith('before closing');
    await press(`${command}+d`);
    await until(() => !app.documents.length);
    expect(await textIn(disk, 'a.txt')).to.equal('old');
  });

  it('is not undone by the keys of its own Save sheet, and holds Quit back meanwhile', async () => {
    const { app, disk } = await editor();
    const saving = (await edit(app.newDocument(), 'kept')).save();
    await fileDialog();
    await press(`${command}+z`);
    expect(await app.quit()).to.equal(false);
    await type('Mr.Smith');
    await press('Enter');
    expect([await saving, await textIn(disk, 'Mr.Smith.txt')]).to.eql([true, 'kept']);
  });

  it('starts Save As in its own folder, and follows its file', async () => {
    const { app, disk } = await editor({ Box: { 'a.txt': 'in' }, 'z.txt': 'in' });
    const doc = await edit(await app.openDocument(disk.entries.get('Box').entries.get('a.txt')));
    disk.resolve = async () => ['Box', 'a.txt'];
    const saving = doc.saveAs();
    expect(inner(await fileDialog(), '#place').value).to.equal('/Box');
    await press('Escape');
    await saving;
    await doc.moved(disk.entries.get('z.txt'));
    expect([doc.name, doc.modified, await doc.save(), await textIn(disk, 'z.txt')]).to.eql([
      'z.txt',
      true,
      true,
      'in!',
    ]);
  });

  it('opens once, however often it is asked for', async () => {
    const { app, open } = await editor({ 'a.txt': 'a' });
    await Promise.all([open('a.txt'), open('a.txt')]);
    expect(app.documents.length).to.equal(1);
  });

  it('keeps the encoding and line endings that it came with', async () => {
    const bytes = [0xff, 0xfe, ...[...'é\r\nb'].flatMap((letter) => [letter.charCodeAt(0), 0])];
    const { disk, open } = await editor({ 'a.txt': new Uint8Array(bytes) });
    const doc = await edit(await open('a.txt'), '\n');
    expect(fieldOf(doc).value).to.equal('é\nb\n');
    await doc.save();
    expect([...new Uint8Array(await disk.entries.get('a.txt').file.arrayBuffer())]).to.eql([...bytes, 13, 0, 10, 0]);
  });

  it('names the cause when a file cannot be opened', async () => {
    const { app, open } = await editor({ 'a.txt': new Uint8Array([255, 254, 0, 0, 97, 0, 0, 0]) });
    const opening = open('a.txt');
    expect((await alertWith('could not be opened')).informative).to.include('neither UTF-8 nor UTF-16');
    await press('Enter');
    expect([await opening, app.documents.length]).to.eql([undefined, 0]);
  });
});

describe('a save that fails', () => {
  for (const [failure, words] of [
    ['QuotaExceededError', 'not enough room'],
    ['NotAllowedError', 'permission'],
    ['AbortError', 'Try again'],
  ]) {
    it(`with ${failure} leaves the file whole and the document modified`, async () => {
      const { disk, open } = await editor({ 'a.txt': 'old' });
      const doc = await edit(await open('a.txt'));
      disk.failure = failure;
      const saving = doc.save();
      expect((await alertWith('could not be saved')).informative).to.include(words);
      await press('Escape');
      expect([await saving, doc.modified, await textIn(disk, 'a.txt')]).to.eql([false, true, 'old']);
    });
  }

  it('because the file has gone leads to Save As', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old' });
    const doc = await edit(await open('a.txt'));
    disk.entries.clear();
    const saving = doc.save();
    expect((await alertWith('could not be saved')).informative).to.include('moved or deleted');
    await press('Enter');
    await fileDialog();
    await press('Enter');
    expect([await saving, await textIn(disk, 'a.txt')]).to.eql([true, 'old!']);
  });

  it('under a new name leaves no empty file', async () => {
    const { app, disk } = await editor();
    disk.failure = 'QuotaExceededError';
    const saving = app.newDocument().save();
    await fileDialog();
    await press('Enter');
    await answer('could not be saved', 'Cancel');
    expect([await saving, disk.entries.size]).to.eql([false, 0]);
  });

  it('is not what happens to changes made elsewhere, unless the user says so', async () => {
    const { disk, open } = await editor({ 'a.txt': 'old' });
    const doc = await edit(await open('a.txt'));
    await overwrite(disk, 'a.txt', 'new');
    for (const [button, text] of [
      ['Cancel', 'new'],
      ['Save Anyway', 'old!'],
    ]) {
      const saving = doc.save();
      await answer('changed elsewhere', button);
      await saving;
      expect(await textIn(disk, 'a.txt')).to.equal(text);
    }
  });

  it('or is slow does not count what is typed meanwhile as saved', async () => {
    const { disk, open } = await editor({ 'a.txt': '' });
    const doc = await edit(await open('a.txt'), 'a');
    disk.slowly = () => type('b');
    await doc.save();
    expect([await textIn(disk, 'a.txt'), doc.modified]).to.eql(['a', true]);
  });
});

describe('Quit', () => {
  async function twoUnsaved() {
    const scene = await editor({ 'a.txt': 'a', 'b.txt': 'b' });
    for (const name of ['a.txt', 'b.txt']) await edit(await scene.open(name));
    return scene;
  }

  it('goes through Review Changes, and can be cancelled at each step', async () => {
    const { app, disk } = await twoUnsaved();
    let quitting = app.quit();
    await answer('2 documents', 'Cancel');
    expect([await quitting, app.documents.length]).to.eql([false, 2]);
    quitting = app.quit();
    await answer('2 documents', 'Review Changes…');
    await answer('“b.txt” before quitting', 'Save');
    await answer('“a.txt” before quitting', 'Cancel');
    expect([await quitting, app.documents.length, await textIn(disk, 'b.txt')]).to.eql([false, 1, 'b!']);
    quitting = app.quit();
    await answer('“a.txt” before quitting', 'Don’t Save');
    expect([await quitting, app.running, await textIn(disk, 'a.txt')]).to.eql([true, false, 'a']);
  });

  it('can discard all', async () => {
    const { app } = await twoUnsaved();
    const quitting = app.quit();
    await answer('2 documents', 'Discard Changes');
    expect([await quitting, warnsOnUnload()]).to.eql([true, false]);
  });
});

describe('what version 1 stored about applications', () => {
  afterEach(() => localStorage.clear());

  it('gives Open Recent and the places of the file dialog', async () => {
    localStorage.setItem('kept', await (await fetch('/test/fixtures/apps-v1.json')).text());
    const { app } = await editor(
      { Letters: { 'Ada.txt': 'Dear Ada' }, Poems: {} },
      { attributes: 'storage-key="kept"', name: 'Home' },
    );
    app.newDocument();
    await settle();
    await click(part(menuOf(app, 'File'), 'title'));
    await click(part(menuOf(app, 'Open Recent'), 'title'));
    await click(menuOf(app, 'Open Recent').querySelector('aqua-menu-item'));
    await until(() => app.documents[1]?.name === 'Ada.txt');
    void app.documents[1].saveAs();
    const dialog = await fileDialog();
    expect([...inner(dialog, '#place').options].map(({ value }) => value)).to.include('/Poems');
    expect([inner(dialog, '#place').value, inner(dialog, '#name').value]).to.eql(['/Letters', 'Ada.txt']);
    expect(inner(dialog, 'aqua-disclosure').open).to.equal(true);
  });
});

import { moveEntry, privateRoot, removeEntry, writeFile } from 'aqua-elements';
import { expect } from '../support/page.js';
import { answer, editor, fieldOf, memoryFolder, textIn } from './scene.js';

/** Every file's text by its path. */
async function treeOf(folder, path = '') {
  const tree = {};
  for await (const entry of folder.values()) {
    if (entry.kind === 'file') tree[path + entry.name] = await (await entry.getFile()).text();
    else Object.assign(tree, await treeOf(entry, `${path}${entry.name}/`));
  }
  return tree;
}

const failureOf = (promise) => promise.catch(({ name }) => name);

const root = await privateRoot();

(root ? describe : describe.skip)('in the private file system, where the browser has one', () => {
  let disk;

  async function put(path, text) {
    const names = path.split('/');
    let folder = disk;
    for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
    const handle = await folder.getFileHandle(names.at(-1), { create: true });
    await writeFile(handle, text);
    return handle;
  }

  async function opened(path) {
    const { app } = await editor();
    app.root = disk;
    const doc = await app.openDocument(await put(path, 'old'));
    fieldOf(doc).value += '!';
    return doc;
  }

  beforeEach(async () => {
    disk = await root.getDirectoryHandle('moves', { create: true });
  });
  afterEach(() => root.removeEntry('moves', { recursive: true }));

  it('a folder is renamed with its dates, and an open document in it follows', async () => {
    const doc = await opened('F/In/a.txt');
    const { lastModified } = await (await put('F/b.txt', 'b')).getFile();
    const moved = await moveEntry(disk, 'F', disk, 'G');
    expect([moved.name, doc.modified, await doc.save()]).to.eql(['G', true, true]);
    expect(await treeOf(disk)).to.eql({ 'G/In/a.txt': 'old!', 'G/b.txt': 'b' });
    expect((await (await moved.getFileHandle('b.txt')).getFile()).lastModified).to.equal(lastModified);
  });

  it('a document is saved in the Trash only if the user says so, and follows its file out again', async () => {
    const doc = await opened('a.txt');
    const trash = await disk.getDirectoryHandle('.Trash', { create: true });
    await moveEntry(disk, 'a.txt', trash);
    for (const [button, text] of [
      ['Cancel', 'old'],
      ['Save Anyway', 'old!'],
    ]) {
      const saving = doc.save();
      await answer('is in the Trash', button);
      await saving;
      expect(await textIn(trash, 'a.txt')).to.equal(text);
    }
    await moveEntry(trash, 'a.txt', disk);
    fieldOf(doc).value = 'back';
    expect([await doc.save(), await treeOf(disk)]).to.eql([true, { 'a.txt': 'back' }]);
  });

  it('a move replaces nothing, and puts no folder into itself', async () => {
    await Promise.all([put('a.txt', 'a'), put('F/In/b.txt', 'b')]);
    const folder = await disk.getDirectoryHandle('F');
    const inner = await folder.getDirectoryHandle('In');
    const refused = [
      moveEntry(disk, 'a.txt', inner, 'b.txt'),
      moveEntry(disk, 'a.txt', disk, 'F'),
      moveEntry(disk, 'F', inner),
      moveEntry(disk, 'F', folder),
    ];
    expect(await Promise.all(refused.map(failureOf))).to.eql(refused.map(() => 'InvalidModificationError'));
    expect(await failureOf(removeEntry(disk, 'none'))).to.equal('NotFoundError');
    expect(await failureOf(moveEntry(disk, 'a.txt', disk, 'x/y'))).to.equal('TypeError');
    expect(await failureOf(moveEntry('/', 'a.txt', disk))).to.equal('TypeError');
    await moveEntry(disk, 'a.txt', disk);
    expect(await treeOf(disk)).to.eql({ 'a.txt': 'a', 'F/In/b.txt': 'b' });
  });
});

describe('on a disk that can only copy', () => {
  it('a folder whose move fails halfway is whole where it was', async () => {
    const disk = memoryFolder('disk', { F: { 'a.txt': 'a', 'b.txt': 'b' } });
    const file = disk.entries.get('F').entries.get('b.txt');
    const { getFile } = file;
    file.getFile = () => Promise.reject(new DOMException('', 'NotReadableError'));
    expect(await failureOf(moveEntry(disk, 'F', disk, 'G'))).to.equal('NotReadableError');
    file.getFile = getFile;
    expect([[...disk.entries.keys()], await treeOf(disk)]).to.eql([['F'], { 'F/a.txt': 'a', 'F/b.txt': 'b' }]);
  });
});

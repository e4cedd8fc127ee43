import { elementSuite } from '../support/element-suite.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { box, expect, inner, mount, part, settle, until } from '../support/page.js';
import { alertWith, answer, buttonIn, command, fileDialog, memoryFolder, textIn } from './scene.js';

const formats = [
  { label: 'Plain Text', extension: 'txt' },
  { label: 'Markdown', extension: 'md' },
];
let disks = 0;
const disk = () =>
  memoryFolder(`files ${disks++}`, { Letters: { 'Ada.txt': 'Dear Ada' }, 'a.txt': 'first', 'b.png': 'x' });
const showing = (mode) => async (dialog) => {
  void Object.assign(dialog, { mode, formats, root: disk() }).show();
  await fileDialog();
};

elementSuite(
  'aqua-file-dialog',
  '<aqua-window label="Letter"><p>Text</p><aqua-file-dialog></aqua-file-dialog></aqua-window>',
  {
    result: [],
    states: { open: showing('open'), save: showing('save') },
  },
);

async function show(mode, properties) {
  const dialog = (await mount('<aqua-file-dialog></aqua-file-dialog>')).firstChild;
  const root = disk();
  const result = Object.assign(dialog, { mode, formats, root }, properties).show();
  if (dialog.root) await fileDialog();
  const names = async () => (await result).map(({ name }) => name);
  const browser = () => inner(dialog, 'aqua-column-browser');
  const row = (name) =>
    [...browser().shadowRoot.querySelectorAll('aqua-list')]
      .flatMap((list) => [...list.shadowRoot.querySelectorAll('[role=option]')])
      .find((each) => each.textContent.replace(/\s/g, '').includes(name));
  const said = async (words) => until(() => part(dialog, 'message').textContent.includes(words));
  return { dialog, root, result, names, browser, row, said };
}

async function enter(text) {
  await press(`${command}+a`);
  await type(text);
  await press('Enter');
}

describe('Open', () => {
  it('browses, previews and opens by double-click', async () => {
    const { names, browser, row } = await show('open');
    await click(row('Letters'));
    await until(() => row('Ada.txt'));
    await click(row('Ada.txt'));
    await until(() => browser().shadowRoot.textContent.includes('Dear Ada'));
    await doubleClick(row('Ada.txt'));
    expect(await names()).to.eql(['Ada.txt']);
  });

  it('dims other kinds of file, and gives nothing for Cancel', async () => {
    const { dialog, names, row } = await show('open');
    await click(row('b.png'));
    expect([row('b.png').ariaDisabled, buttonIn(dialog, 'Open').disabled]).to.eql(['true', true]);
    await press('Escape');
    expect(await names()).to.eql([]);
  });

  it('goes to a typed path, or says that there is none', async () => {
    const { dialog, names, said } = await show('open');
    await click(part(inner(dialog, '#path'), 'input'));
    await enter('/Nowhere/a.txt');
    await said('nothing at “/Nowhere”');
    await enter('/Letters/Ada.txt');
    expect(await names()).to.eql(['Ada.txt']);
  });

  it('chooses a folder, and remembers it as favourite and recent', async () => {
    const { dialog, names, row } = await show('choose');
    await click(row('Letters'));
    await click(buttonIn(dialog, 'Add to Favorites'));
    expect(dialog.open).to.equal(true);
    await click(buttonIn(dialog, 'Choose'));
    expect(await names()).to.eql(['Letters']);
    void dialog.show();
    await until(() => [...inner(dialog, '#place').options].filter(({ value }) => value === '/Letters').length === 3);
  });

  it('has Go To above its buttons, and Add to Favorites at the start of their row', async () => {
    const { dialog, browser } = await show('open');
    const [columns, path, add, cancel] = [
      browser(),
      inner(dialog, '#path'),
      buttonIn(dialog, 'Add to Favorites'),
      buttonIn(dialog, 'Cancel'),
    ].map(box);
    expect([columns.width, columns.height, Math.round(path.top - columns.bottom)]).to.eql([398, 202, 19]);
    expect([add.left, add.top]).to.eql([columns.left, cancel.top]);
  });

  it('refuses a root that is no folder', async () => {
    const { dialog } = await show('open');
    expect(() => (dialog.root = '/')).to.throw(TypeError, 'FileSystemDirectoryHandle');
  });
});

describe('Save', () => {
  it('says what is wrong with a name, and keeps it', async () => {
    const { dialog, said } = await show('save');
    for (const [name, words] of [
      ['a:b', 'contain “:”'],
      ['.hidden', 'period'],
      ['nul', 'kept by the system'],
      [' ', 'Type a name'],
    ]) {
      await enter(name);
      await said(words);
      expect(inner(dialog, '#name').value).to.equal(name);
    }
  });

  it('asks before it replaces, where Return does not', async () => {
    const { dialog, root, names } = await show('save');
    await enter('a');
    await alertWith('“a.txt” already exists');
    await press('Enter');
    await until(() => !document.querySelector('aqua-alert'));
    expect(dialog.open).to.equal(true);
    await press('Enter');
    await answer('already exists', 'Replace');
    expect([await names(), await textIn(root, 'a.txt')]).to.eql([['a.txt'], 'first']);
  });

  it('expands, makes a folder, and shows the extension of the format', async () => {
    const { dialog, root, names, row } = await show('save', { name: 'Poem' });
    await click(inner(dialog, 'aqua-disclosure'));
    await until(() => buttonIn(dialog, 'New Folder') && row('Letters'));
    await click(buttonIn(dialog, 'New Folder'));
    await alertWith('new folder');
    await enter('Verse');
    await until(() => inner(dialog, '#place').value === '/Verse');
    await click(inner(dialog, 'aqua-checkbox'));
    inner(dialog, '#format').focus();
    await type('M');
    await until(() => inner(dialog, '#name').value === 'Poem.md');
    await click(buttonIn(dialog, 'Save'));
    expect([await names(), [...root.entries.get('Verse').entries.keys()]]).to.eql([['Poem.md'], ['Poem.md']]);
  });
});

describe('without a file system', () => {
  beforeEach(() => Object.defineProperty(navigator, 'storage', { value: undefined, configurable: true }));
  afterEach(() => delete navigator.storage);

  it('says so, and takes an upload', async () => {
    const { dialog, result } = await show('open', { root: undefined });
    await until(() => buttonIn(dialog, 'Upload…'));
    expect(dialog.shadowRoot.textContent).to.include('no place to keep files');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['sent'], 'up.txt'));
    Object.assign(inner(dialog, 'input'), { files: transfer.files }).dispatchEvent(new Event('change'));
    expect(await (await (await result)[0].getFile()).text()).to.equal('sent');
  });

  it('saves by downloading', async () => {
    const { dialog, result } = await show('save', { root: undefined, name: 'Poem' });
    await until(() => buttonIn(dialog, 'Download'));
    await settle();
    await click(buttonIn(dialog, 'Download'));
    const stream = await (await result)[0].createWritable();
    const links = [];
    HTMLAnchorElement.prototype.click = function () {
      links.push(this);
    };
    await stream.write('verse');
    await stream.close().finally(() => delete HTMLAnchorElement.prototype.click);
    expect([links[0].download, await (await fetch(links[0].href)).text()]).to.eql(['Poem.txt', 'verse']);
  });
});

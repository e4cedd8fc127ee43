import { handleCommands } from 'aqua-elements';
import { elementSuite } from '../support/element-suite.js';
import { click, drag, pointOf, press, type } from '../support/input.js';
import { box, expect, expectFocus, inner, isShown, part, record, settle, until } from '../support/page.js';
import {
  alertWith,
  answer,
  choose,
  command,
  describeItem,
  editor,
  fieldOf,
  fileDialog,
  itemsOf,
  menuOf,
} from './scene.js';

elementSuite('aqua-app', '<aqua-app name="Notes"><aqua-window label="Note">Text</aqua-window></aqua-app>', {
  states: { 'with its menu open': (app) => void menuOf(app, 'File').show() },
});

const tilesIn = (root) => [...root.$('aqua-dock').shadowRoot.querySelectorAll('aqua-dock-item')];
const isRunning = (tile) => part(tile, 'button').ariaDescription === 'Running';

async function listed(app, menu) {
  await settle();
  await click(part(menuOf(app, menu), 'title'));
  const items = itemsOf(menuOf(app, menu)).map(describeItem);
  await press('Escape');
  return items;
}

describe('an application', () => {
  it('is launched from its tile, and owns the menu bar while it is in front', async () => {
    const { root, app, other } = await editor();
    const [tile, otherTile] = tilesIn(root);
    const bars = () => [app, other].map((each) => !!inner(each, 'aqua-menu-bar'));
    expect([tile.label, isRunning(tile)]).to.eql(['Editor', false]);
    await click(tile);
    expect([isRunning(tile), app.documents.length, bars()]).to.eql([true, 1, [true, false]]);
    await click(otherTile);
    expect(bars()).to.eql([false, true]);
    await choose(other, 'Other', 'Quit Other');
    await until(() => !isRunning(otherTile));
    expect(bars()).to.eql([true, false]);
  });

  it('quits from its tile’s menu, which then offers to open it', async () => {
    const { root, app } = await editor();
    const [tile] = tilesIn(root);
    const offers = () => [...tile.shadowRoot.querySelectorAll('aqua-menu-item')].map(({ text }) => text);
    app.newDocument();
    await settle();
    tile.focus();
    await press('ArrowUp');
    expect(offers()).to.eql(['untitled', 'Quit']);
    await press('End', 'Enter');
    await until(() => !app.running && !tile.open);
    await settle();
    expect(offers()).to.eql(['Open']);
  });

  it('has a tile that moves among the author’s, follows its name, and goes with it', async () => {
    const { root, app } = await editor();
    const dock = root.$('aqua-dock');
    dock.innerHTML = '<aqua-dock-item app="Other" label="Other"></aqua-dock-item>';
    await settle();
    const [[tile, ...more], given] = [tilesIn(root), dock.firstChild];
    expect([dock.order, more.length]).to.eql([['Other', 'Editor'], 0]);
    await drag(tile, pointOf(given, -15));
    expect([dock.order, box(tile).x < box(given).x, app.running]).to.eql([['Editor', 'Other'], true, false]);
    tile.focus();
    await press('Alt+ArrowRight');
    expect(dock.order).to.eql(['Other', 'Editor']);
    expectFocus(tile);
    app.name = 'Notes';
    await until(() => tile.label === 'Notes');
    app.remove();
    await until(() => dock.order.length === 1);
  });

  it('shows its icon in its alerts, whether that is a name or an address', async () => {
    const { app } = await editor();
    for (const [icon, selector] of [
      ['edit', 'aqua-icon[name=edit]'],
      ['/demo/icon.svg', 'img[src="/demo/icon.svg"]'],
    ]) {
      app.icon = icon;
      const doc = app.newDocument();
      doc.markModified();
      void doc.close();
      const { width, height } = box(inner(await alertWith('save changes'), selector));
      expect([width, height]).to.eql([64, 64]);
      await answer('save changes', 'Don’t Save');
      await until(() => !app.documents.length);
    }
  });

  it('dims what nothing can handle', async () => {
    const { app } = await editor();
    app.newDocument();
    expect(await listed(app, 'Edit')).to.eql([
      'Can’t Undo (dim)',
      'Can’t Redo (dim)',
      'Cut (dim)',
      'Copy (dim)',
      'Paste',
      'Delete (dim)',
      'Select All',
    ]);
    expect(await listed(app, 'File')).to.include.members(['Save', 'Revert to Saved (dim)']);
  });

  it('edits the focused field from the Edit menu, with named undo', async () => {
    const { app } = await editor();
    const field = fieldOf(app.newDocument());
    await settle();
    await click(part(field, 'input'));
    await type('one two');
    await choose(app, 'Edit', 'Select All');
    await until(() => field.selectionStart === 0);
    await choose(app, 'Edit', 'Delete');
    await until(() => field.value === '');
    await choose(app, 'Edit', 'Undo Typing');
    await until(() => field.value === 'one two');
    await press(`${command}+z`);
    await until(() => field.value === '');
    await press(`${command}+Shift+z`);
    await until(() => field.value === 'one two');
  });

  it('undoes a menu command on a file that was just opened', async () => {
    const { app, open } = await editor({ 'a.txt': 'kept text' });
    const doc = await open('a.txt');
    fieldOf(doc).focus();
    fieldOf(doc).setSelectionRange(4, 9);
    app.run('delete');
    expect(fieldOf(doc).value).to.equal('kept');
    app.run('undo');
    expect([fieldOf(doc).value, doc.modified]).to.eql(['kept text', false]);
  });

  it('keeps Edit working in a dialog, and the rest dim', async () => {
    const extra =
      '<aqua-dialog label="Find"><aqua-text-field label="Find:" value="word"></aqua-text-field></aqua-dialog>';
    const { app } = await editor({}, { extra });
    app.newDocument();
    void app.querySelector('aqua-dialog').show();
    const field = app.querySelector('aqua-text-field');
    await settle();
    field.select();
    await choose(app, 'Edit', 'Delete');
    await until(() => field.value === '');
    expect(app.run('new')).to.equal(false);
  });

  it('lists its windows with a check, a bullet and a diamond', async () => {
    const { app } = await editor();
    const [first, second] = [app.newDocument(), app.newDocument(), app.newDocument()];
    first.markModified();
    second.window.minimize();
    await settle();
    expect((await listed(app, 'Window')).slice(-3)).to.eql([
      'untitled bullet',
      'untitled 2 diamond',
      'untitled 3 check',
    ]);
    await choose(app, 'Window', 'untitled 2');
    await until(() => second.window.active && !second.window.minimized);
  });

  it('moves Quit and Preferences in Platinum', async () => {
    const { app } = await editor(
      {},
      { theme: 'platinum', extra: '<aqua-window closed data-aqua-preferences></aqua-window>' },
    );
    app.newDocument();
    expect([(await listed(app, 'File')).at(-1), (await listed(app, 'Edit')).at(-1)]).to.eql(['Quit', 'Preferences…']);
    expect(await listed(app, 'Editor')).to.eql(['About Editor']);
  });

  it('hides, and shows its About window', async () => {
    const { app, other } = await editor();
    other.launch();
    const { window } = app.newDocument();
    await choose(app, 'Editor', 'About Editor');
    await until(() => app.querySelector('aqua-about')?.open);
    await choose(app, 'Editor', 'Hide Editor');
    await until(() => !isShown(window) && other.active);
  });

  it('gives up the menu bar to a click on the desktop, and returns to its dialog', async () => {
    const { root, app, other } = await editor();
    const { window } = app.newDocument();
    await settle();
    await click(pointOf(root.firstChild, -370, 130));
    expect(window.active).to.equal(false);
    window.activate();
    app.run('open');
    const dialog = await fileDialog();
    other.launch();
    await settle();
    await click(tilesIn(root)[0]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('keeps the keys through a collapse', async () => {
    const { app } = await editor({}, { theme: 'platinum' });
    const doc = app.newDocument();
    await settle();
    for (const collapsed of [true, false]) {
      await press(`${command}+m`);
      await until(() => doc.window.collapsed === collapsed);
      await settle();
    }
    await type('on');
    expect(fieldOf(doc).value).to.equal('on');
  });

  it('offers services to other applications', async () => {
    const { app, other } = await editor();
    other.services = [
      {
        label: 'Shout',
        change: 'toUpperCase',
        async run(text) {
          return text[this.change]();
        },
      },
    ];
    const field = fieldOf(app.newDocument());
    await settle();
    await click(part(field, 'input'));
    await type('quiet');
    field.setSelectionRange(0, 2);
    await click(part(menuOf(app, 'Editor'), 'title'));
    await click(part(menuOf(app, 'Services'), 'title'));
    await click(menuOf(app, 'Services').querySelector('aqua-menu-item'));
    await until(() => field.value === 'QUiet');
  });

  it('gets a handler back when the one that covered it is undone, and keeps one that came later', async () => {
    const { app } = await editor();
    const ran = [];
    const [first, second] = ['first', 'second'].map((name) => handleCommands(app, { send: () => ran.push(name) }));
    first();
    app.run('send');
    handleCommands(app, { send: () => ran.push('third') })();
    app.run('send');
    second();
    expect(() => handleCommands(app, { send: () => ran.push('refused'), bad: 1 })).to.throw(TypeError, '"bad"');
    expect([app.run('send'), ran]).to.eql([false, ['second', 'second']]);
    handleCommands(app, { new: () => {} })();
    expect([app.run('new'), app.documents.length]).to.eql([true, 1]);
  });

  for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view', 'aqua-column-browser']) {
    it(`selects all of an <${tag}> from the Edit menu, as the keys do`, async () => {
      const extra = `<aqua-window label="View"><${tag} multiple style="width:300px;height:150px"></${tag}></aqua-window>`;
      const { app } = await editor({}, { extra });
      const view = Object.assign(app.querySelector(tag), { items: ['a', 'b'], columns: [{ key: 'name' }] });
      await settle();
      view.focus();
      const events = record(view, 'input change');
      await choose(app, 'Edit', 'Select All');
      await until(() => events.length);
      expect([view.selectedItems, events]).to.eql([
        ['a', 'b'],
        ['input', 'change'],
      ]);
    });
  }

  it('gives a command to the nearest handler, and can refuse to quit', async () => {
    const { app } = await editor(
      {},
      { extra: '<aqua-menu-item slot="file-menu" command="send" shortcut="Mod+E">Send</aqua-menu-item>' },
    );
    const { window } = app.newDocument();
    const ran = [];
    handleCommands(app, { send: () => ran.push('app') });
    const stop = handleCommands(window, { send: () => ran.push('window') });
    await press(`${command}+e`);
    await until(() => ran.length);
    stop();
    app.run('send');
    expect(ran).to.eql(['window', 'app']);
    const quits = record(app, 'aqua-quit');
    app.addEventListener('aqua-before-quit', (event) => event.preventDefault(), { once: true });
    expect([await app.quit(), await app.quit(), quits.length]).to.eql([false, true, 1]);
    expect(() => handleCommands(app, { send: 7 })).to.throw(TypeError, '"send"');
    expect(() => app.openDocument('a.txt')).to.throw(TypeError, 'FileSystemFileHandle');
  });
});

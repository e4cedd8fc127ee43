import { defaultKeymap, history as codeHistory, historyKeymap, undo, undoDepth } from '@codemirror/commands';
import { EditorState as CodeState } from '@codemirror/state';
import { EditorView as CodeView, keymap as codeKeymap } from '@codemirror/view';
import { handleCommands } from 'aqua-elements';
import { baseKeymap } from 'prosemirror-commands';
import { history as proseHistory } from 'prosemirror-history';
import { keymap as proseKeymap } from 'prosemirror-keymap';
import { schema } from 'prosemirror-schema-basic';
import { EditorState as ProseState } from 'prosemirror-state';
import { EditorView as ProseView } from 'prosemirror-view';
import { click, press, type } from '../support/input.js';
import { expect, mount, part, record, settle, until } from '../support/page.js';
import { choose, command, describeItem, editor, fieldOf, itemsOf, menuOf } from './scene.js';

/** Each puts an editor with some text into an element. */
const editors = {
  CodeMirror(parent, doc, ...extensions) {
    const keys = codeKeymap.of([...defaultKeymap, ...historyKeymap]);
    const view = new CodeView({ parent, root: document, doc, extensions: [codeHistory(), keys, extensions] });
    return { view, element: view.contentDOM, text: () => view.state.doc.toString() };
  },
  ProseMirror(parent, text) {
    const doc = schema.node('doc', null, schema.node('paragraph', null, schema.text(text)));
    const state = ProseState.create({ doc, plugins: [proseHistory(), proseKeymap(baseKeymap)] });
    const view = new ProseView(parent, { state, attributes: { style: 'white-space:pre-wrap' } });
    return { view, element: view.dom, text: () => view.state.doc.textContent };
  },
  contenteditable(parent, text) {
    parent.innerHTML = `<div contenteditable>${text}</div>`;
    return { element: parent.firstChild, text: () => parent.textContent };
  },
};

async function scene(kind, ...given) {
  const extra = '<aqua-window label="Code" width="400" height="200"><div id="home"></div></aqua-window>';
  const { app, root } = await editor({}, { extra });
  const made = editors[kind](root.$('#home'), ...given);
  await settle();
  await click(part(root.$('aqua-window'), 'title'));
  (made.view ?? made.element).focus();
  await settle();
  return { app, home: root.$('#home'), ...made };
}

/** No driver can let a page read the Clipboard. The reading ends when the result is called. */
function fillClipboard(contents) {
  const { promise, resolve } = Promise.withResolvers();
  const item = { types: Object.keys(contents), getType: async (type) => new Blob([contents[type]], { type }) };
  navigator.clipboard.read = () => promise.then(() => [item]);
  navigator.clipboard.readText = () => promise.then(() => contents['text/plain']);
  return resolve;
}

afterEach(() => ['read', 'readText'].forEach((name) => delete navigator.clipboard[name]));

for (const kind of Object.keys(editors)) {
  describe(`${kind} in a window`, () => {
    it('takes Select All, Cut, Undo and Redo from the Edit menu', async () => {
      const { app, element, text } = await scene(kind, 'words');
      const cuts = record(element, 'cut');
      await choose(app, 'Edit', 'Select All');
      await until(() => String(getSelection()).includes('words'));
      for (const [item, result] of [
        ['Cut', ''],
        ['Undo', 'words'],
        ['Redo', ''],
      ]) {
        await choose(app, 'Edit', item);
        await until(() => text() === result);
      }
      expect(cuts.length).to.equal(1);
    });

    it('takes Delete and Paste', async () => {
      const { app, text } = await scene(kind, 'words');
      app.run('select-all');
      await until(() => app.run('delete'));
      await until(() => text() === '');
      fillClipboard({ 'text/plain': 'pasted' })();
      app.run('paste');
      await until(() => text() === 'pasted');
    });

    it('gets a late Paste although another window has focus by then', async () => {
      const { app, text } = await scene(kind, 'words');
      const read = fillClipboard({ 'text/plain': 'late' });
      app.run('paste');
      const other = fieldOf(app.newDocument());
      await type('other');
      read();
      await until(() => text().includes('late'));
      await type('!');
      expect(other.value).to.equal('other!');
    });

    it('answers a command itself, and leaves the window’s own alone', async () => {
      const { app, home, text } = await scene(kind, 'words');
      const ran = [];
      handleCommands(home, { undo: { run: () => ran.push('editor'), label: () => 'Undo Mine' } });
      handleCommands(app.activeWindow, { delete: () => ran.push('window') });
      await choose(app, 'Edit', 'Select All');
      await choose(app, 'Edit', 'Undo Mine');
      await until(() => ran.length && app.run('delete'));
      await until(() => text() === '');
      expect(ran).to.eql(['editor']);
    });
  });
}

describe('CodeMirror', () => {
  it('selects and deletes all of a text that it draws only in part', async () => {
    const { app, text } = await scene('CodeMirror', 'line\n'.repeat(5000));
    app.run('select-all');
    await until(() => app.run('delete'));
    expect(text().length).to.equal(0);
  });

  it('takes the commands even if it has mistaken the window’s shadow root for its own', async () => {
    const { app, view, text } = await scene('CodeMirror', 'words');
    view.setRoot(app.activeWindow.shadowRoot);
    app.run('select-all');
    await until(() => app.run('delete'));
    await until(() => text() === '');
    app.run('undo');
    expect(text()).to.equal('words');
  });

  it('undoes once for one key press, also with a handler of its own', async () => {
    const { view, home, text } = await scene('CodeMirror', '');
    handleCommands(home, { undo: { run: () => undo(view), enabled: () => undoDepth(view.state) } });
    for (const insert of ['a', 'b']) view.dispatch({ changes: { from: 0, insert }, userEvent: 'replace' });
    await press(`${command}+z`);
    expect(text()).to.equal('a');
  });

  it('offers only Copy and Select All while it is read-only', async () => {
    const { app } = await scene('CodeMirror', 'words', CodeState.readOnly.of(true));
    app.run('select-all');
    await click(part(menuOf(app, 'Edit'), 'title'));
    const offered = itemsOf(menuOf(app, 'Edit')).map(describeItem);
    await press('Escape');
    expect(offered.filter((item) => !item.includes('dim'))).to.eql(['Copy', 'Select All']);
  });
});

describe('ProseMirror', () => {
  it('gets the Clipboard’s formatting', async () => {
    const { app, element } = await scene('ProseMirror', 'words');
    fillClipboard({ 'text/plain': 'bold', 'text/html': '<b>bold</b>' })();
    app.run('paste');
    await until(() => element.querySelector('strong')?.textContent === 'bold');
  });
});

describe('a command that has to wait', () => {
  async function twoDocuments() {
    const made = await editor({ 'a.txt': 'first words', 'b.txt': 'second' });
    const [second, first] = [await made.open('b.txt'), await made.open('a.txt')];
    fieldOf(first).focus();
    fieldOf(first).setSelectionRange(0, 5);
    const texts = () => [first, second].map((doc) => fieldOf(doc).value);
    return { ...made, first, second, texts };
  }

  it('pastes over what was selected in its own document, as a step there', async () => {
    const { app, first, second, texts } = await twoDocuments();
    const read = fillClipboard({ 'text/plain': 'late' });
    app.run('paste');
    second.window.activate();
    read();
    await until(() => first.modified);
    expect([texts(), first.undoManager.undoName, second.window.active]).to.eql([
      ['late words', 'second'],
      'Paste',
      true,
    ]);
  });

  it('does not paste over what has been typed meanwhile', async () => {
    const { app, first, texts } = await twoDocuments();
    const read = fillClipboard({ 'text/plain': '+' });
    app.run('paste');
    await type('new');
    fieldOf(first).select();
    read();
    await until(() => texts()[0] === 'new words+');
  });

  it('does not paste anywhere once its document has closed', async () => {
    const { app, first, texts } = await twoDocuments();
    const read = fillClipboard({ 'text/plain': 'late' });
    app.run('paste');
    first.discard();
    read();
    await settle();
    expect(texts()).to.eql(['first words', 'second']);
  });

  it('gives a service’s result to its own document', async () => {
    const { app, other, first, second, texts } = await twoDocuments();
    const { promise, resolve } = Promise.withResolvers();
    other.services = [{ label: 'Shout', run: (text) => promise.then(() => text.toUpperCase()) }];
    await click(part(menuOf(app, 'Editor'), 'title'));
    await click(part(menuOf(app, 'Services'), 'title'));
    await click(menuOf(app, 'Services').querySelector('aqua-menu-item'));
    await until(() => !menuOf(app, 'Editor').open);
    second.window.activate();
    resolve();
    await until(() => first.modified);
    expect(texts()).to.eql(['FIRST words', 'second']);
  });
});

describe('Edit commands', () => {
  const desktop = async (content) => {
    const root = await mount(`<aqua-desktop style="width:700px;height:400px">${content}</aqua-desktop>`);
    return { root, app: root.$('aqua-app') };
  };

  it('reach a window that only names its application, as do its toolbar’s commands', async () => {
    const { root, app } = await desktop(`<aqua-app name="A"></aqua-app><aqua-window app="A" label="W" width="300">
      <aqua-toolbar slot="toolbar"><aqua-toolbar-item label="All" command="select-all"></aqua-toolbar-item></aqua-toolbar>
      <input aria-label="Text" value="text"></aqua-window>`);
    await click(root.$('input'));
    await click(root.$('aqua-toolbar-item'));
    await until(() => root.$('input').selectionStart === 0);
    expect([app.run('delete'), root.$('input').value]).to.eql([true, '']);
  });

  it('and others that are chosen in a rear window act on that window', async () => {
    const { root } = await desktop(`<aqua-app name="A"><aqua-window id="rear" label="Rear" width="300">
      <aqua-toolbar slot="toolbar"><aqua-toolbar-item label="Close" command="close"></aqua-toolbar-item></aqua-toolbar>
      </aqua-window><aqua-window id="front" label="Front"></aqua-window></aqua-app>`);
    root.$('#front').activate();
    root.$('aqua-toolbar-item').click();
    expect([root.$('#rear').open, root.$('#front').open]).to.eql([false, true]);
  });

  it('go to a field’s own handler, but not to that of a list which holds the field', async () => {
    const { root, app } = await desktop(`<aqua-app name="A"><aqua-window label="W"><div id="list"><button>Row</button>
      <aqua-text-field aria-label="Name" value="text"></aqua-text-field></div></aqua-window></aqua-app>`);
    const [field, ran] = [root.$('aqua-text-field'), []];
    handleCommands(root.$('#list'), { delete: () => ran.push('list') });
    handleCommands(field, { copy: () => ran.push('field') });
    await click(field);
    for (const name of ['select-all', 'copy', 'delete']) app.run(name);
    expect([ran, field.value]).to.eql([['field'], '']);
  });

  it('announce Undo as the keys do, and never undo in another field', async () => {
    const { root, app } = await desktop(`<aqua-app name="A"><aqua-window label="W">
      <input aria-label="One"><div contenteditable>two</div></aqua-window></aqua-app>`);
    const [input, rich] = [root.$('input'), root.$('[contenteditable]')];
    await click(input);
    await type('one');
    await click(rich);
    const heard = record(rich, 'beforeinput', ({ inputType }) => inputType);
    app.run('undo');
    expect([heard[0], input.value, document.activeElement === rich]).to.eql(['historyUndo', 'one', true]);
  });
});

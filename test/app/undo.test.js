import { UndoManager, trackText } from 'aqua-elements';
import { TextVersion } from '../../src/app/undo/text-version.ts';
import { devtools, itWithDevtools, press, type } from '../support/input.js';
import { expect, mount, part, until } from '../support/page.js';
import { fc, holds, holdsAsync } from '../support/property.js';
import { command, editor, fieldOf } from './scene.js';

const opened = 'my whole letter';
const nativeOf = (field) => (field.shadowRoot ? part(field, 'input') : field);

async function tracked(tag = 'aqua-text-area') {
  const field = (await mount(`<${tag} aria-label="Text">${opened}</${tag}>`)).firstChild;
  const manager = new UndoManager();
  const stop = trackText(field, manager);
  field.focus();
  field.setSelectionRange(opened.length, opened.length);
  return { field, manager, stop };
}

/** Every text on the way back, with the name of the step that led from it. */
function undoAll(field, manager) {
  const way = [];
  while (manager.undoName !== undefined) {
    const name = manager.undoName;
    manager.undo();
    way.push([name, field.value]);
  }
  return way;
}

/** An edit as the browser makes it, for those that no driver can ask for. */
function browserEdit(field, inputType, text, isComposing = false) {
  const native = nativeOf(field);
  const init = { inputType, isComposing, bubbles: true, composed: true };
  native.dispatchEvent(new InputEvent('beforeinput', init));
  HTMLTextAreaElement.prototype.setRangeText.call(native, text, native.selectionStart, native.selectionEnd, 'end');
  native.dispatchEvent(new InputEvent('input', init));
}

const edits = {
  typing: (field, text) => browserEdit(field, 'insertText', text),
  inputMethod: (field, text) => browserEdit(field, 'insertCompositionText', text, true),
  spelling: (field, text) => browserEdit(field, 'insertReplacementText', text),
  dragAway: (field) => browserEdit(field, 'deleteByDrag', ''),
  drop: (field, text) => browserEdit(field, 'insertFromDrop', text),
  insertText: (field, text) => document.execCommand('insertText', false, text),
  delete: () => document.execCommand('delete'),
  setRangeText: (field, text) => field.setRangeText(text),
  value: (field, text) => (field.value = text + field.value.slice(2)),
  unseenValue: (field, text) => Reflect.set(HTMLTextAreaElement.prototype, 'value', text, nativeOf(field)),
  unrelatedStep: (field, text, manager) => manager.add({ name: 'Font', undo() {}, redo() {} }),
  ownStep(field, text, manager) {
    const redo = () => (field.value += text);
    redo();
    manager.add({ name: 'Append', redo, undo: () => (field.value = field.value.slice(0, -text.length)) });
  },
  group: (field, text, manager) =>
    manager.group('Twice', () => (edits.insertText(field, text), edits.setRangeText(field, text))),
};

const action = fc.record({
  kind: fc.constantFrom(...Object.keys(edits), 'undo', 'undo', 'undo', 'redo', 'redo', 'browserUndo'),
  text: fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', 'é'), minLength: 1, maxLength: 4 }),
  selection: fc.option(fc.tuple(fc.nat(20), fc.nat(6)), { freq: 2 }),
  pause: fc.boolean(),
});

describe('Undo in a tracked field', () => {
  for (const tag of ['aqua-text-area', 'textarea']) {
    it(`gives earlier states only, and at last the opened text, whatever edits a <${tag}>`, async () => {
      const { field, manager } = await tracked(tag);
      await holdsAsync(60, fc.array(action, { minLength: 8, maxLength: 24 }), async (actions) => {
        field.value = opened;
        manager.clear();
        // The texts that the field has had since it was opened, without those that were undone and then edited over.
        let [states, at] = [[opened], 0];
        for (const { kind, text, selection, pause } of actions) {
          const before = field.value;
          if (selection) field.setSelectionRange(selection[0], selection[0] + selection[1]);
          if (kind in edits) {
            edits[kind](field, text, manager);
            if (field.value !== before) states = [...states.slice(0, ++at), field.value];
          } else {
            if (kind === 'browserUndo') document.execCommand('undo');
            else manager[kind]();
            at = kind === 'redo' ? states.indexOf(field.value, at) : states.lastIndexOf(field.value, at);
            expect(at, `${kind} gave ${JSON.stringify(field.value)}`).to.be.at.least(0);
          }
          if (pause) await Promise.resolve();
        }
        const last = field.value;
        const way = undoAll(field, manager);
        for (const [, text] of way) expect((at = states.lastIndexOf(text, at))).to.be.at.least(0);
        expect(field.value).to.equal(opened);
        way.forEach(() => manager.redo());
        expect(field.value).to.equal(last);
      });
    });
  }

  it('keeps typing, a script’s edit and more typing apart', async () => {
    const { field, manager } = await tracked();
    await type(' one');
    field.setRangeText('My', 0, 2);
    field.setSelectionRange(99, 99);
    await type(' two');
    expect(undoAll(field, manager)).to.eql([
      ['Typing', 'My whole letter one'],
      ['Edit', 'my whole letter one'],
      ['Typing', opened],
    ]);
  });

  it('makes one step of a script’s edit and the step that the script adds for it, in either order', async () => {
    const { field, manager } = await tracked();
    const stepTo = (name, text, old = field.value) => ({
      name,
      undo: () => (field.value = old),
      redo: () => (field.value = text),
    });
    const [upper, sign] = [stepTo('Uppercase', 'LOUD'), stepTo('Sign', 'LOUD, Ada', 'LOUD')];
    upper.redo();
    manager.add(upper);
    await Promise.resolve();
    manager.add(sign);
    sign.redo();
    await Promise.resolve();
    manager.group('Replace All', () => (field.value = 'other'));
    expect(undoAll(field, manager)).to.eql([
      ['Replace All', 'LOUD, Ada'],
      ['Sign', 'LOUD'],
      ['Uppercase', opened],
    ]);
  });

  it('counts what a listener makes of typing as that typing', async () => {
    const { field, manager } = await tracked();
    field.addEventListener('input', () => (field.value = field.value.replace('"', '“')));
    await type('"ab');
    expect([field.value, undoAll(field, manager)]).to.eql([`${opened}“ab`, [['Typing', opened]]]);
  });

  it('takes back a move within the field at once, and a correction apart from the typing', async () => {
    const { field, manager } = await tracked();
    await type(' teh');
    field.setSelectionRange(16, 19);
    edits.spelling(field, 'the');
    field.setSelectionRange(15, 19);
    edits.dragAway(field);
    field.setSelectionRange(0, 0);
    edits.drop(field, ' the');
    expect(undoAll(field, manager)).to.eql([
      ['Move', `${opened} the`],
      ['Replace', `${opened} teh`],
      ['Typing', opened],
    ]);
  });

  itWithDevtools('input method', 'takes back a real composition whole', async () => {
    const { field, manager } = await tracked();
    for (const text of ['k', 'か', 'かn', 'かん'])
      await devtools('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await devtools('Input.insertText', { text: '漢' });
    expect([field.value, undoAll(field, manager)]).to.eql([`${opened}漢`, [['Typing', opened]]]);
  });

  it('works by the keys without a menu, also when the browser has no history', async () => {
    const { field } = await tracked();
    field.value = 'first';
    await Promise.resolve();
    field.value = 'second';
    await press(`${command}+z`);
    expect(field.value).to.equal('first');
    await press(`${command}+Shift+z`);
    expect(field.value).to.equal('second');
  });

  it('leaves the field as it found it when stopped, and refuses what is no field', async () => {
    const { field, manager, stop } = await tracked('textarea');
    stop();
    field.value = 'untracked';
    expect([Object.getOwnPropertyNames(field), manager.undoName]).to.eql([[], undefined]);
    expect(() => trackText(document.body, manager)).to.throw(TypeError, 'text field');
    expect(() => trackText(field, {})).to.throw(TypeError, 'UndoManager');
  });

  it('marks a document as modified by a script’s edit, but not by what it was made with', async () => {
    const { app, open } = await editor({ 'a.txt': opened });
    const doc = await open('a.txt');
    fieldOf(doc).value = 'scripted';
    await until(() => doc.window.modified);
    doc.undoManager.undo();
    expect([fieldOf(doc).value, doc.modified]).to.eql([opened, false]);
    const { create } = app.documentType;
    app.documentType = { create: (made) => [create(made), (fieldOf(made).value = 'Dear')][0] };
    const fresh = app.newDocument();
    expect([fresh.modified, fresh.undoManager.undoName]).to.eql([false, undefined]);
  });

  it('keeps the markup’s text of a field that is tracked before it is in the page', async () => {
    const field = document.createElement('aqua-text-area');
    field.append('Dear');
    const manager = new UndoManager();
    trackText(field, manager);
    (await mount('')).append(field);
    field.value += ' Sir';
    await field.updateComplete;
    manager.undo();
    manager.undo();
    expect(field.value).to.equal('Dear');
  });

  it('does not take the text in a field’s markup for an edit', async () => {
    const { app } = await editor();
    app.documentType = {
      create(doc) {
        doc.window.innerHTML = '<aqua-text-area aria-label="Text">Dear</aqua-text-area>';
        doc.track(fieldOf(doc));
        return { read() {}, write: () => fieldOf(doc).value };
      },
    };
    const doc = app.newDocument();
    await fieldOf(doc).updateComplete;
    doc.undoManager.undo();
    expect([fieldOf(doc).value, doc.modified, doc.undoManager.redoName]).to.eql(['Dear', false, undefined]);
  });
});

describe('versions of a text', () => {
  it('each give their own text, in any order and along any branch', () =>
    holds(fc.array(fc.tuple(fc.nat(), fc.string({ unit: fc.constantFrom('a', 'b', '😀') }))), (changes) => {
      const all = [[new TextVersion(''), '']];
      for (const [from, text] of changes) all.push([all[from % all.length][0].changedTo(text), text]);
      for (const [version, text] of [...all, ...all.toReversed()]) expect(version.text).to.equal(text);
    }));
});

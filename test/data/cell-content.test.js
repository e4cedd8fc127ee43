/** The author's controls in a table's cells. */
import { click, doubleClick, mouseDown, mouseUp, press, type } from '../support/input.js';
import { expect, focused, inner, record, settle, until } from '../support/page.js';
import { columns, command, nameIn, named, numbered, row, selected, texts, view } from './scene.js';

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const tableWith = (render, attributes = '', items = numbered(4)) =>
  view('aqua-table', items, attributes, { columns: [columns[0], { key: 'note', label: 'Note', render }] });
const cellOf = (table, index) => row(table, index).lastElementChild;
const copies = (items) => items.map((item) => ({ ...item }));

describe('a cell', () => {
  it('is drawn again only if its item is replaced or changed in place, or on request', async () => {
    let drawn = [];
    const table = await tableWith(({ id }) => (drawn.push(id), make('b')), 'multiple');
    const after = async (change) => ((drawn = []), await change(), await settle(), drawn.join(''));
    table.items[2].tags = ['old'];
    table.refresh();
    await settle();
    expect([
      await after(() => (table.items = [{ id: 9 }, ...table.items.with(1, { id: 1 })])),
      await after(() => (table.sort = { key: 'name', direction: 'descending' })),
      await after(() => (table.columns = copies(table.columns))),
      await after(() => click(row(table, 1).firstElementChild)),
      await after(() => (table.items[3].tags.push('new'), (table.items = [...table.items]))),
    ]).to.eql(['91', '', '', '', '2']);
    const { items } = table;
    for (const request of [() => (table.items = items), () => table.refresh()])
      expect(await after(request)).to.have.length(5);
  });

  it('keeps a field with its text and caret while its own item and its place change, and catches up after', async () => {
    const table = await tableWith(({ id, size }) => make('input', { ariaLabel: `Note ${id}`, title: size }));
    await click(cellOf(table, 1).firstElementChild);
    await type('ac');
    await press('ArrowLeft');
    table.items = table.items.map((item) => ({ ...item, size: 9 })).reverse();
    await settle();
    await type('b');
    expect([focused().ariaLabel, focused().value]).to.eql(['Note 1', 'abc']);
    await press('Escape');
    await until(() => cellOf(table, 2).firstElementChild.title === '9');
  });

  it('shows a button’s new label at once, with focus on it', async () => {
    const toggle = (item) => (table.items = table.items.with(item.id, { ...item, on: !item.on }));
    const table = await tableWith((item) =>
      make('button', { textContent: item.on ? 'Stop' : 'Start', onclick: () => toggle(item) }),
    );
    await click(cellOf(table, 1).firstElementChild);
    await until(() => focused().textContent === 'Stop');
    await press('Space');
    await until(() => focused().textContent === 'Start');
  });

  it('gets a click whose row is replaced and moved between press and release', async () => {
    const clicked = [];
    const table = await tableWith(({ id }) => make('button', { textContent: 'Go', onclick: () => clicked.push(id) }));
    await mouseDown(cellOf(table, 1).firstElementChild);
    table.items = [{ id: 9 }, { id: 8 }, ...copies(table.items)];
    await settle();
    await mouseUp();
    expect(clicked).to.eql([1]);
    await until(() => row(table, 3).style.top === '57px');
  });

  it('keeps its keys and its events, also those of a view inside it', async () => {
    const render = ({ id }) => (id ? make('input', { ariaLabel: 'Note' }) : make('aqua-list', { items: ['x'], rows: 1 }));
    const table = await tableWith(render, 'multiple renamable draggable-items');
    const heard = record(table, 'input change aqua-invoke aqua-drag-end');
    await doubleClick(row(cellOf(table, 0).firstElementChild, 0));
    await doubleClick(cellOf(table, 1).firstElementChild);
    await type('a b');
    await press('Home', 'ArrowDown', 'Enter', 'Alt+Enter', `${command}+a`, 'z');
    expect([heard, selected(table), focused().value]).to.eql([[], '', 'z']);
  });

  it('leaves Escape to a popover or a dialog in it', async () => {
    const table = await tableWith(() => make('span'), '', numbered(1));
    const holder = cellOf(table, 0).firstElementChild;
    const [popover, dialog] = [make('div', { popover: 'auto' }), make('dialog')];
    for (const layer of [popover, dialog]) {
      holder.append(layer);
      layer.append(make('button', { textContent: 'In' }));
      void (layer === dialog ? dialog.showModal() : popover.showPopover());
      layer.firstChild.focus();
      await press('Escape');
      await until(() => !layer.matches(':popover-open,[open]'));
    }
  });
});

describe('the column that has the name', () => {
  const tick = { key: 'on', label: 'On', render: () => make('input', { type: 'checkbox', ariaLabel: 'On' }) };
  const items = named('Apple', 'Mango').map((item, at) => ({ ...item, title: item.name, code: `c${at}`, on: false }));
  const plain = (key) => ({ key, label: key });

  for (const [title, given] of [
    ['is called so', [plain('code'), plain('name')]],
    ['is the first with text', [tick, plain('title'), plain('code')]],
    ['is marked', [plain('code'), { ...plain('title'), primary: true }]],
  ]) {
    it(`serves type selection and renaming where it ${title}`, async () => {
      const table = await view('aqua-table', items, 'renamable', { columns: given });
      table.focus();
      await press('m', 'F2');
      expect([texts(table)[0], inner(table, '.rename').value]).to.eql(['Apple', 'Mango']);
    });
  }
});

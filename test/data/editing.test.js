import { expectAccessible } from '../support/axe.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { box, expect, focused, inner, mount, part, record, settle, themes, until } from '../support/page.js';
import { activeOf, nameIn, named, row, selected, view } from './scene.js';

const loaves = () => [
  { id: 'rye', name: 'Rye', code: 'R', price: 4.5, fresh: true, size: 's' },
  { id: 'bap', name: 'Bap', code: 'B', price: 1, fresh: false, size: 'l' },
];
const sizes = [
  { value: 's', label: 'Small' },
  { value: 'l', label: 'Large' },
];
const columns = [
  { key: 'name', label: 'Name', editable: true, width: 80 },
  { key: 'code', label: 'Code', width: 50 },
  { key: 'price', label: 'Price', editable: true, width: 70 },
  { key: 'fresh', label: 'Fresh', editable: true, width: 50 },
  { key: 'size', label: 'Size', editable: true, options: sizes },
];
const cellOf = (table, index, column) => row(table, index).children[column];
const messageOf = (table) => part(table, 'message').textContent;

async function editable({ applies = true, attributes = '', ...properties } = {}) {
  const table = await view('aqua-table', Object.freeze(loaves().map(Object.freeze)), attributes, {
    columns,
    ...properties,
  });
  const edits = record(table, 'aqua-edit', ({ detail: { item, key, value } }) => {
    if (applies) table.items = table.items.map((old) => (old === item ? { ...item, [key]: value } : old));
    return [item.id, key, value];
  });
  return { table, edits };
}

describe('editing a cell', () => {
  it('tells of each kind of value, with Tab from one to the next and round', async () => {
    const { table, edits } = await editable();
    await doubleClick(cellOf(table, 1, 0));
    await type('Bun');
    await press('Tab');
    await type('1,200.5');
    await press('Tab', 'Space', 'Tab', 's', 'Tab');
    expect([focused().value, selected(table)]).to.eql(['Rye', 'rye']);
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Backspace', 'Enter');
    expect(edits).to.eql([
      ['bap', 'name', 'Bun'],
      ['bap', 'price', 1200.5],
      ['bap', 'fresh', true],
      ['bap', 'size', 's'],
      ['bap', 'price', null],
    ]);
    expect([cellOf(table, 1, 4).textContent, focused().role]).to.eql(['Small', 'grid']);
  });

  it('goes by Return to the first field of the next row, though the value moves its own', async () => {
    const { table } = await editable({ sort: { key: 'price', direction: 'descending' } });
    table.edit({ id: 'rye' }, 'price');
    await type('0\n');
    expect([activeOf(table).textContent.trim(), selected(table)]).to.eql(['Bap', 'bap']);
    await press('Enter', 'Enter', 'F2', 'Shift+Enter');
    expect(selected(table)).to.equal('bap');
  });

  it('changes no data, tells of nothing after Escape or with the old value, and is no selection change', async () => {
    const { table, edits } = await editable({ applies: false });
    await click(cellOf(table, 1, 2));
    const others = record(table, 'input change aqua-invoke');
    await press('F2', '7', 'Escape', 'Enter', 'Enter', 'F2', '8', 'Enter');
    await click(cellOf(table, 1, 3).firstElementChild);
    await settle();
    expect([edits, others]).to.eql([
      [
        ['bap', 'price', 8],
        ['bap', 'fresh', true],
      ],
      [],
    ]);
    expect([cellOf(table, 1, 2).textContent, cellOf(table, 1, 3).firstElementChild.checked]).to.eql(['1', false]);
  });

  it('opens on a second click, takes its value when focus leaves, and leaves other cells to be opened', async () => {
    const { table, edits } = await editable();
    const opened = record(table, 'aqua-invoke');
    await doubleClick(cellOf(table, 0, 1));
    await click(cellOf(table, 0, 2));
    await new Promise((resolve) => setTimeout(resolve, 550));
    await click(cellOf(table, 0, 2));
    await until(() => focused().value === '4.5');
    await type('6');
    await click([5, 5]);
    expect([edits, opened.length, inner(table, '.editor')]).to.eql([[['rye', 'price', 6]], 1, null]);
  });

  it('chooses from the pop-up’s menu, which has Escape first', async () => {
    const { table, edits } = await editable();
    table.edit({ id: 'rye' }, 'size');
    const popup = inner(table, 'aqua-popup-button');
    await press('Space', 'Escape');
    await until(() => !popup.open);
    await press('Space', 'ArrowDown', 'Enter');
    await until(() => edits.length && !popup.open);
    await press('Escape');
    expect([edits, popup.isConnected, focused().role]).to.eql([[['rye', 'size', 'l']], false, 'grid']);
  });

  it('uses the author’s editor, and its own objections', async () => {
    const editor = ({ code }) => Object.assign(document.createElement('input'), { value: code, pattern: '[A-Z]+' });
    const own = { key: 'code', label: 'Code', editable: ({ fresh }) => fresh, editor };
    const { table, edits } = await editable({ columns: [{ key: 'name', label: 'Name' }, own] });
    await click(nameIn(table, 1));
    await press('F2');
    expect([focused().role, cellOf(table, 1, 1).ariaReadOnly]).to.eql(['grid', 'true']);
    await press('ArrowUp', 'Enter', 'End', '1', 'Enter');
    expect([edits, messageOf(table)]).to.eql([[], focused().validationMessage]);
    await press('Backspace', 'Shift+Y', 'Enter');
    expect(edits).to.eql([['rye', 'code', 'RY']]);
  });

  it('keeps Return and Escape from a dialog’s buttons', async () => {
    const root =
      await mount(`<aqua-dialog label="Loaves" open><aqua-table label="Loaves" style="width:400px"></aqua-table>
      <aqua-button slot="buttons" cancel>Cancel</aqua-button><aqua-button slot="buttons" default>OK</aqua-button></aqua-dialog>`);
    const table = Object.assign(root.$('aqua-table'), { columns, items: loaves() });
    const clicks = record(root, 'click');
    await settle();
    table.edit({ id: 'rye' });
    await press('Escape', 'F2', 'x', 'Enter');
    await settle();
    expect([clicks, root.firstChild.open, selected(table)]).to.eql([[], true, 'bap']);
  });

  it('ends unheard when its item or its column goes', async () => {
    const { table, edits } = await editable();
    for (const change of [{ columns: columns.slice(0, 2) }, { items: loaves().slice(1) }]) {
      table.edit({ id: 'rye' }, change.columns ? 'price' : 'name');
      await type('9');
      Object.assign(table, change);
      await settle();
      expect([edits, inner(table, '.editor'), focused().role]).to.eql([[], null, 'grid']);
    }
  });

  it('throws for an editor or a column that there is not', async () => {
    const { table } = await editable();
    expect(() => (table.columns = [{ key: 'a', editable: true, editor: 'date' }])).to.throw(
      TypeError,
      'checkbox, popup',
    );
    expect(() => (table.columns = [{ key: 'a', editable: true, editor: 'popup' }])).to.throw(TypeError, '`options`');
    expect(() => table.edit({ id: 'rye' }, 'a')).to.throw(TypeError, 'key of a column');
  });
});

describe('a refused value', () => {
  it('stays in the editor with the reason, also when focus leaves or another cell is opened', async () => {
    const { table, edits } = await editable({ applies: false });
    table.addEventListener('aqua-edit', ({ detail }) => detail.value > 9 && detail.refuse('Too dear.'));
    table.edit({ id: 'rye' }, 'price');
    await type('abc\n');
    expect([edits, messageOf(table)]).to.eql([[], '“abc” is not a number. Write it like 1,234.5.']);
    focused().select();
    await press('1', '0', 'Tab');
    const field = focused();
    expect([field.value, field.ariaInvalid]).to.eql(['10', 'true']);
    expect(box(part(table, 'message')).top - box(field).bottom).to.be.within(0, 5);
    await doubleClick(cellOf(table, 1, 0));
    expect([focused() === field, messageOf(table)]).to.eql([true, 'Too dear.']);
    await press('Escape');
    expect([messageOf(table), cellOf(table, 0, 2).textContent]).to.eql(['', '4.5']);
  });

  it('has a reason also when the event is only cancelled, and passes axe in each theme', async () => {
    const { table } = await editable({ applies: false, attributes: 'selects="cells" multiple' });
    table.addEventListener('aqua-edit', (event) => event.preventDefault());
    await click(cellOf(table, 1, 3).firstElementChild);
    expect([messageOf(table), inner(table, '.editor > *').checked]).to.eql(['That was not accepted.', true]);
    for (const theme of themes) {
      table.parentNode.dataset.aquaTheme = theme;
      await settle();
      await expectAccessible(table);
    }
  });

  for (const tag of ['aqua-list', 'aqua-icon-view']) {
    it(`has its reason beside a name in <${tag}>`, async () => {
      const element = await view(tag, named('old'), 'renamable');
      element.addEventListener('aqua-rename', ({ detail }) => detail.refuse('Taken.'));
      await click(nameIn(element, 0));
      await press('Enter', 'x', 'Enter');
      expect([focused().value, messageOf(element)]).to.eql(['x', 'Taken.']);
    });
  }
});

it('among cells, Space turns a checkbox', async () => {
  const { table, edits } = await editable({ attributes: 'selects="cells"' });
  await click(cellOf(table, 1, 2));
  await press('ArrowRight', 'Space');
  expect(edits).to.eql([['bap', 'fresh', true]]);
});

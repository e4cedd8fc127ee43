/** The rows of the Authoring Practices' listbox, grid and tree grid tables that test/data/ does not already show. */
import { activeOf, named, numbered, row, selected, texts, view } from '../data/scene.js';
import { click, press } from '../support/input.js';
import { box, expect, focused, inner, mount, part, settle } from '../support/page.js';

const placeOf = (table) => {
  const cell = activeOf(table);
  return `${cell.parentNode.dataset.index},${[...cell.parentNode.children].indexOf(cell)}`;
};

describe('the listbox pattern', () => {
  it('gives focus to the selected option, which is in view, or else to the first', async () => {
    const options = [...'abcdefghij'].map((letter) => `<option>${letter}</option>`).join('');
    const root = await mount(`<aqua-list label="A" rows="3" value="h">${options}</aqua-list>
      <aqua-list label="B">${options}</aqua-list>`);
    const [first, second] = root.children;
    first.focus();
    expect([activeOf(first).ariaLabel, box(activeOf(first)).bottom <= box(first).bottom]).to.eql(['h', true]);
    await press('Tab');
    expect([activeOf(second).ariaLabel, second.value]).to.eql(['a', '']);
  });

  it('selects to the end with Control-Shift-End, and tells a folder from a file', async () => {
    const list = await view('aqua-list', [...named('a', 'b'), { id: 'c', name: 'c', children: [] }], 'multiple');
    await click(row(list, 1));
    await press('Control+Shift+End');
    expect([selected(list), row(list, 1).ariaDescription, row(list, 2).ariaDescription]).to.eql([
      'b c',
      null,
      'Folder',
    ]);
  });

  it('gives focus to the first row that arrives while it has focus', async () => {
    const list = await view('aqua-list', []);
    list.focus();
    list.items = ['a'];
    await settle();
    expect(activeOf(list).ariaLabel).to.equal('a');
  });
});

describe('the grid pattern', () => {
  for (const [keys, place] of [
    ['ArrowRight ArrowRight ArrowRight', '1,1'],
    ['ArrowRight ArrowRight ArrowDown', '2,1'],
    ['ArrowRight PageDown PageUp', '1,0'],
    ['ArrowRight Control+End', '29,1'],
    ['ArrowRight End Control+Home', '0,0'],
    ['ArrowRight ArrowUp ArrowUp ArrowRight ArrowDown', '0,1'],
  ]) {
    it(keys, async () => {
      const table = await view('aqua-table', numbered(30));
      await click(row(table, 1));
      await press(...keys.split(' '));
      expect([placeOf(table), focused().role]).to.eql([place, 'grid']);
    });
  }

  it('goes into a cell’s control by Return or F2, and out by Escape or F2', async () => {
    const render = () => Object.assign(document.createElement('input'), { ariaLabel: 'Note' });
    const table = await view('aqua-table', numbered(2), '', { columns: [{ key: 'note', label: 'Note', render }] });
    const stops = [];
    table.focus();
    await press('ArrowRight');
    for (const key of ['Enter', 'Escape', 'F2', 'F2']) stops.push(await press(key).then(() => focused().localName));
    expect(stops).to.eql(['input', 'div', 'input', 'div']);
  });

  it('keeps focus in the table when the column of a focused heading goes', async () => {
    const table = await view('aqua-table', numbered(2));
    part(table, 'header').focus();
    table.columns = table.columns.slice(1);
    await settle();
    expect(focused() === inner(table, '.scroller')).to.equal(true);
  });
});

it('in a tree grid of cells, Return and the arrows open and close a folder from its name', async () => {
  const table = await view('aqua-table', [{ id: 'a', name: 'a', children: named('b') }], 'selects="cells"');
  const shown = [];
  table.focus();
  for (const key of ['Enter', 'Enter', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft'])
    shown.push(await press(key).then(() => `${texts(table).join('')} ${placeOf(table)}`));
  expect(shown).to.eql(['ab 0,0', 'a 0,0', 'ab 0,0', 'ab 0,1', 'ab 0,0', 'a 0,0']);
});

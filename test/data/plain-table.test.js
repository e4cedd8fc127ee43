import { click } from '../support/input.js';
import { expect, inner, mount, parts, settle } from '../support/page.js';
import { named, row, selected } from './scene.js';

const lines = (table) =>
  parts(table, 'item').map(({ children }) => [...children].map((cell) => cell.textContent.trim()).join('|'));
const tableOf = async (content) => (await mount(`<aqua-table><table>${content}</table></aqua-table>`)).firstChild;

describe('a plain table inside <aqua-table>', () => {
  it('gives it a name, columns and rows, with their links and their values to sort by', async () => {
    const table = await tableOf(`<caption>Loaves</caption>
      <thead><tr><th>Loaf<th data-key="baked">Baked
      <tbody><tr id="rye"><th><a href="#rye">Rye</a><td data-value="1">Monday<tr><td>Bap<td data-value="5">Friday
      <tr hidden><td>Old<td><tfoot><tr><td>Two<td>`);
    table.sort = { key: 'baked', direction: 'descending' };
    await settle();
    expect([inner(table, '.scroller').ariaLabel, lines(table), inner(table, 'a').hash]).to.eql([
      'Loaves',
      ['Bap|Friday', 'Rye|Monday'],
      '#rye',
    ]);
    expect([table.items[0], table.firstChild.checkVisibility()]).to.eql([
      { Loaf: 'Rye', baked: '1', id: 'rye' },
      false,
    ]);
  });

  it('may have spans, equal headings and no head', async () => {
    const table = await tableOf('<tr><th>id<th>A<th>A<tr><td rowspan="2">1<td colspan="2">x<tr><td>y<td>z');
    expect([parts(table, 'header').length, lines(table)]).to.eql([3, ['1|x|', '1|y|z']]);
    table.firstChild.rows[0].remove();
    await settle();
    expect(lines(table)).to.eql(['1|x|', '1|y|z']);
  });

  it('is followed as it changes or is swapped, and gives way to `items`', async () => {
    const markup = '<tr><th>name<tr id="a"><td><b>A</b><tr id="b"><td>B';
    const table = await tableOf(markup);
    await click(row(table, 1));
    const drawn = inner(table, 'b');
    table.querySelector('#b td').textContent = 'Bee';
    await settle();
    expect([lines(table), selected(table), drawn.isConnected]).to.eql([['A', 'Bee'], 'b', true]);
    table.innerHTML = `<table>${markup}</table>`;
    await settle();
    expect([lines(table), selected(table)]).to.eql([['A', 'B'], 'b']);
    Object.assign(table, { columns: [{ key: 'name', label: 'Name' }], items: named('Own') });
    table.firstChild.insertRow().insertCell().append('C');
    await settle();
    expect(lines(table)).to.eql(['Own']);
  });
});

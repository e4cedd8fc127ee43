/** Selecting cells and columns, and copying from every view. */
import { handleCommands } from 'aqua-elements';
import { choose, editor } from '../app/scene.js';
import { click, drag, holding, press } from '../support/input.js';
import { expect, parts, record, settle, until } from '../support/page.js';
import { command, copied, nameIn, named, pasted, row, selected, view } from './scene.js';

const columns = ['a', 'b', 'c'].map((key) => ({ key, label: key, width: 100 }));
const items = () => [0, 1, 2, 3].map((id) => ({ id, a: `a${id}`, b: `b${id}`, c: `c${id}` }));
const cells = (attributes = 'multiple') => view('aqua-table', items(), `selects="cells" ${attributes}`, { columns });
const cell = (table, name) => row(table, name[1]).children['abc'.indexOf(name[0])];
const chosen = (table) => table.selectedCells.map(({ item, key }) => item[key]).join(' ');
const lit = (table) =>
  parts(table, 'cell')
    .flatMap((cell) => (cell.ariaSelected === 'true' ? cell.textContent.trim() : []))
    .join(' ');

describe('selecting cells', () => {
  for (const [keys, result] of [
    ['ArrowRight ArrowDown', 'c2'],
    ['ArrowLeft ArrowLeft', 'a1'],
    ['Shift+ArrowRight Shift+ArrowDown', 'b1 c1 b2 c2'],
    ['Shift+ArrowRight Shift+Home', 'a1 b1'],
    [`${command}+ArrowDown ${command}+ArrowLeft Space`, 'b1 a2'],
    ['Control+End', 'c3'],
    ['Control+Shift+Home', 'a0 b0 a1 b1'],
    ['Control+Space', 'b0 b1 b2 b3'],
    ['Shift+Space', 'a1 b1 c1'],
    [`${command}+a ${command}+Shift+a`, ''],
    ['ArrowUp ArrowUp ArrowRight Space', 'c0 c1 c2 c3'],
  ]) {
    it(keys, async () => {
      const table = await cells();
      const heard = record(table, 'change', () => chosen(table));
      await click(cell(table, 'b1'));
      await press(...keys.split(' '));
      expect([chosen(table), lit(table), heard.at(-1)]).to.eql([result, result, result]);
    });
  }

  it('goes by drag and Command-click, and follows rows and columns to other places', async () => {
    const table = await cells();
    await drag(cell(table, 'a0'), cell(table, 'b1'));
    await holding(command, async () => (await click(cell(table, 'c3')), click(cell(table, 'a0'))));
    expect([chosen(table), selected(table)]).to.eql(['b0 a1 b1 c3', '0 1 3']);
    Object.assign(table, { items: items().reverse(), columns: columns.toReversed() });
    await settle();
    expect(lit(table)).to.equal('c3 b1 a1 b0');
    table.columns = columns.slice(0, 2);
    expect(selected(table)).to.equal('1 0');
  });

  it('takes columns by their headings, with the rows to come, and sorts on a second click', async () => {
    const table = await cells();
    const [a, b, c] = parts(table, 'header');
    await click(a);
    await holding('Shift', () => click(c));
    await holding(command, () => click(b));
    table.items = [...items(), { id: 4, a: 'a4', c: 'c4' }];
    expect([table.selectedColumns, table.sort, a.ariaSelected]).to.eql([['a', 'c'], null, 'true']);
    expect(chosen(table)).to.match(/a4 c4$/);
    await click(b);
    await click(b);
    expect([table.selectedColumns, table.sort.key]).to.eql([['b'], 'b']);
  });

  it('is one at a time without `multiple`', async () => {
    const table = await cells('');
    await drag(cell(table, 'a0'), cell(table, 'b1'));
    expect(chosen(table)).to.equal('b1');
  });
});

describe('Copy', () => {
  it('gives rows as they show, which a spreadsheet cannot run', async () => {
    const table = await view(
      'aqua-table',
      [
        { id: 0, a: '=SUM(A1)', b: -5, c: 'x' },
        { id: 1, a: 'tab\t"here"', b: 2, c: '@y' },
      ],
      'multiple',
      { columns: [columns[0], columns[1], { ...columns[2], render: ({ c }) => `${c}!` }] },
    );
    await click(row(table, 0));
    await press(`${command}+a`);
    expect(await copied()).to.equal(`'=SUM(A1)\t-5\tx!\n"tab\t""here"""\t2\t'@y!`);
  });

  it('gives cells in their rows and columns', async () => {
    const table = await cells();
    await click(cell(table, 'a0'));
    await holding(command, () => click(cell(table, 'c2')));
    expect(await copied()).to.equal('a0\t\n\tc2');
    await click(parts(table, 'header')[1]);
    expect(await copied()).to.equal('b0\nb1\nb2\nb3');
  });

  for (const tag of ['aqua-list', 'aqua-icon-view', 'aqua-column-browser']) {
    it(`gives the names in <${tag}>`, async () => {
      const element = await view(tag, named(tag, '=1'), 'multiple');
      await click(nameIn(parts(element, 'column')[0] ?? element, 0));
      await press(`${command}+a`);
      expect(await copied()).to.equal(`${tag}\n'=1`);
    });
  }

  it('is in an application’s Edit menu, unless the page has its own', async () => {
    const { app } = await editor();
    const list = Object.assign(document.createElement('aqua-list'), { items: ['=a'], value: '=a' });
    app.newDocument().window.append(list);
    await settle();
    const copies = [];
    list.focus();
    await choose(app, 'Edit', 'Copy');
    await until(() => list.matches(':focus-within'));
    await settle();
    handleCommands(app, { copy: () => copies.push('own') });
    await choose(app, 'Edit', 'Copy');
    await until(() => copies.length);
    expect(await pasted()).to.equal("'=a");
  });

  it('leaves a field in a cell its own text', async () => {
    const render = () => Object.assign(document.createElement('input'), { value: 'typed', ariaLabel: 'Note' });
    const table = await view('aqua-table', items(), '', { columns: [columns[0], { ...columns[1], render }] });
    await click(cell(table, 'a0'));
    await click(cell(table, 'b0').firstElementChild);
    await press(`${command}+a`);
    expect(await copied()).to.equal('typed');
  });
});

import { naturalOrder } from '../../src/data/rows/items.ts';
import { gridLayout } from '../../src/data/rows/layouts.ts';
import { ViewModel } from '../../src/data/view/view-model.ts';
import { click, drag, drive, hover, pointOf, press, type } from '../support/input.js';
import { box, expect, focused, inner, part, parts, record, settle, until, wait, warningsOf } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { activeOf, columns, named, numbered, row, selected, texts, view } from './scene.js';

const headings = (table) => parts(table, 'header').map((header) => header.textContent.trim());
const folders = () => [{ id: 'a', name: 'a', children: [{ id: 'b', name: 'b', children: named('c') }] }, ...named('d')];

describe('<aqua-table>', () => {
  it('sorts in natural order and stably, keeping selection, focus and the array', async () => {
    const items = Object.freeze(named('file 10', 'File 2', 'Émile', 'zed').map((item) => ({ ...item, size: 1 })));
    const table = await view('aqua-table', items);
    await click(row(table, 0));
    await click(part(table, 'header'));
    expect([texts(table), activeOf(table).ariaRowIndex]).to.eql([['Émile', 'File 2', 'file 10', 'zed'], '4']);
    await press('ArrowRight', 'Enter', 'Enter');
    expect([texts(table), parts(table, 'header')[1].ariaSort]).to.eql([items.map(({ name }) => name), 'descending']);
    table.items = items.map((item) => ({ ...item })).reverse();
    expect(selected(table)).to.equal('file 10');
  });

  it('resizes and reorders columns by pointer and by keyboard', async () => {
    const table = await view('aqua-table', numbered(3));
    const sizer = part(table, 'column-sizer');
    await drag(sizer, pointOf(sizer, -138, 0));
    expect(box(part(table, 'cell')).width).to.equal(200);
    await drag(parts(table, 'header')[1], pointOf(part(table, 'header'), -60, 0));
    expect([headings(table), table.sort]).to.eql([['Size', 'Name'], null]);
    part(table, 'header').focus();
    await press('Shift+ArrowRight', 'Alt+ArrowRight');
    expect([table.columns.map(({ width }) => width), columns[0].width]).to.eql([[200, 90], undefined]);
  });

  it('shows bad data as text, or as nothing', async () => {
    const loop = { id: 'loop', name: 'loop' };
    loop.children = [loop];
    const bad = [
      null,
      undefined,
      7,
      { name: '<b>x</b>' },
      { id: 1, name: Object.create(null) },
      { id: 1, name: Symbol('s'), size: NaN },
      loop,
    ];
    const broken = {
      key: 'size',
      label: 'Size',
      render: (item) => item.size.toFixed(),
      compare: (a, b) => a.size - b.size,
    };
    let table;
    await warningsOf(async () => {
      table = await view('aqua-table', bad, '', { columns: [columns[0], broken], sort: { key: 'size' } });
      table.expand(loop);
    });
    expect(texts(table)).to.eql(['', '7', '<b>x</b>', '', 'Symbol(s)', 'loop', 'loop', '']);
  });

  it('keeps a control in a cell with its item while scrolling', async () => {
    const render = ({ id }) =>
      Object.assign(document.createElement('input'), { name: `field ${id}`, ariaLabel: 'Note' });
    const table = await view('aqua-table', numbered(500), '', {
      columns: [columns[0], { key: 'note', label: 'Note', render }],
    });
    await click(row(table, 3).querySelector('input'));
    await hover(row(table, 5));
    await drive(['wheel', 2000]);
    await until(() => !row(table, 10));
    await type('a');
    expect([focused().name, focused().value]).to.eql(['field 3', 'a']);
    await press('Escape', 'ArrowDown');
    expect(selected(table)).to.equal('4');
  });

  it('loads children, shows a failure in place, and tries again', async () => {
    let attempts = 0;
    const loadChildren = async () => (attempts++ ? named('inner') : Promise.reject(new Error('Offline')));
    const table = await view('aqua-table', [{ name: 'a', children: true }], '', { loadChildren });
    await click(inner(table, '.triangle'));
    await until(() => texts(table)[1]?.includes('Offline'));
    await click(row(table, 1));
    await until(() => texts(table)[1] === 'inner');
  });
});

describe('the ARIA grid and treegrid keys', () => {
  /** Each row: the keys, then the active row and column (-1 for the whole row), and the rows that show. */
  for (const [keys, index, column, shown] of [
    ['ArrowRight', 0, -1, 'abd'],
    ['ArrowRight ArrowLeft', 0, -1, 'ad'],
    ['ArrowRight ArrowRight', 0, 0, 'abd'],
    ['ArrowRight ArrowRight ArrowLeft', 0, -1, 'abd'],
    ['ArrowRight ArrowDown ArrowRight ArrowDown ArrowLeft', 1, -1, 'abcd'],
    ['End', 1, -1, 'ad'],
    ['End ArrowRight ArrowRight ArrowRight', 1, 1, 'ad'],
    ['End ArrowRight End ArrowUp', 0, 1, 'ad'],
    ['End ArrowRight End Home', 1, 0, 'ad'],
    ['End ArrowRight End Control+Home', 0, 0, 'ad'],
    ['ArrowRight ArrowRight Control+End', 2, 1, 'abd'],
    ['ArrowRight ArrowRight PageDown', 2, 0, 'abd'],
  ]) {
    it(keys, async () => {
      const table = await view('aqua-table', folders());
      await click(row(table, 0));
      await press(...keys.split(' '));
      const active = activeOf(table);
      const place = [
        Number(active.closest('[role=row]').dataset.index),
        [...active.parentNode.querySelectorAll(':scope > [role=gridcell]')].indexOf(active),
      ];
      expect([...place, texts(table).join('')]).to.eql([index, column, shown]);
    });
  }

  it('come with true counts, levels and places', async () => {
    const items = folders();
    const table = await view('aqua-table', items);
    table.expand(items[0]);
    await settle();
    const { role, ariaRowCount } = inner(table, '.scroller');
    const { ariaRowIndex, ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded } = row(table, 1);
    expect([role, ariaRowCount, ariaRowIndex, ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded]).to.eql([
      'treegrid',
      '4',
      '3',
      '2',
      '1',
      '1',
      'false',
    ]);
  });
});

describe('<aqua-column-browser>', () => {
  const path = (browser) => browser.path.map(({ id }) => id).join(' ');

  it('walks by arrow keys, and previews a leaf', async () => {
    const browser = await view('aqua-column-browser', folders(), '', { preview: ({ name }) => `About ${name}` });
    const events = record(browser, 'change', () => path(browser));
    browser.focus();
    await press('ArrowDown', 'ArrowRight', 'ArrowRight');
    expect(part(browser, 'preview').textContent.trim()).to.equal('About c');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowDown');
    expect(events).to.eql(['a', 'a b', 'a b c', 'a b', 'a', 'd']);
  });

  it('drops a late answer for a folder that the user has left', async () => {
    const signals = [];
    const loadChildren = async ({ id }, { signal }) => (
      signals.push(signal),
      await wait(id === 'slow' ? 400 : 0),
      named(`in ${id}`)
    );
    const browser = await view(
      'aqua-column-browser',
      named('slow', 'quick').map((item) => ({ ...item, children: true })),
      '',
      { loadChildren },
    );
    browser.focus();
    await press('ArrowDown', 'ArrowDown');
    await wait(500);
    expect([texts(parts(browser, 'column')[1]), signals[0].aborted]).to.eql([['in quick'], true]);
    browser.path = [{ id: 'slow' }, { id: 'in slow' }];
    await until(() => path(browser) === 'slow in slow');
  });

  it('resizes its columns', async () => {
    const browser = await view('aqua-column-browser', folders());
    await drag(part(browser, 'column-sizer'), pointOf(part(browser, 'column-sizer'), 30, 0));
    expect(box(part(browser, 'column')).width).to.equal(200);
  });
});

describe('the logic of rows', () => {
  it('keeps selection and focus with their items through any reordering', () =>
    holds(
      fc.array(fc.tuple(fc.nat(11), fc.constantFrom('replace', 'extend', 'toggle', 'move', 'all')), { minLength: 1 }),
      fc.shuffledSubarray(numbered(14), { minLength: 14 }),
      (steps, shuffled) => {
        const model = new ViewModel(
          (item) => item?.id,
          () => {},
        );
        model.change(() => model.outline.setRoots(numbered(12)));
        for (const [index, gesture] of steps) void (gesture === 'all' ? model.selectAll() : model.act(index, gesture));
        const before = [model.selectedItems.map(({ id }) => id), model.rows[model.active]?.id];
        model.change(() => model.outline.setRoots(shuffled));
        expect([model.selectedItems.map(({ id }) => id).sort((a, b) => a - b), model.rows[model.active]?.id]).to.eql(
          before,
        );
      },
    ));

  it('finds exactly the cells that an area touches', () =>
    holds(
      fc.nat(60),
      fc.integer({ min: 2, max: 5 }),
      fc.record({
        x: fc.nat(90),
        y: fc.nat(300),
        width: fc.integer({ min: 1, max: 90 }),
        height: fc.integer({ min: 1, max: 90 }),
      }),
      (count, across, area) => {
        const layout = gridLayout(count, { width: 20, height: 10 }, across);
        const touches = ({ x, y }) =>
          x < area.x + area.width && area.x < x + 20 && y < area.y + area.height && area.y < y + 10;
        expect(layout.indexesIn(area)).to.eql([...Array(count).keys()].filter((index) => touches(layout.boxOf(index))));
      },
    ));

  it('orders any values consistently', () => {
    const values = fc.oneof(fc.string(), fc.double(), fc.date(), fc.constantFrom(null, undefined, true));
    const compare = naturalOrder('en');
    holds(values, values, values, (a, b, c) => {
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).to.equal(0);
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).to.be.at.most(0);
    });
  });
});

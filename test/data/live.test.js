/** Every gesture of every view, with seeded random changes of the data between its steps. */
import { click, doubleClick, hover, mouseDown, mouseUp, pointOf, press, type } from '../support/input.js';
import { box, expect, focused, inner, part, parts, record, settle, until } from '../support/page.js';
import { fc } from '../support/property.js';
import { activeOf, columns, command, numbered, row, selected, view } from './scene.js';

const kinds = {
  list: { tag: 'aqua-list', attributes: 'item-key="id"' },
  table: { tag: 'aqua-table' },
  'sorted table': { tag: 'aqua-table', properties: { sort: { key: 'size', direction: 'descending' } } },
  outline: { tag: 'aqua-table', nested: true },
  'column browser': { tag: 'aqua-column-browser', nested: true },
  'icon view': { tag: 'aqua-icon-view' },
};

const changeKinds = ['insert', 'insert above', 'remove', 'swap', 'copy all', 'resize', 'scroll'];
const changes = fc.sample(
  fc.array(fc.tuple(fc.constantFrom(...changeKinds), fc.nat(), fc.nat()), { minLength: 2, maxLength: 5 }),
  {
    seed: 2002,
    numRuns: 400,
  },
);
/** The items that the gestures are about. No random change removes them. */
const [subject, other, folder] = [31, 32, 33];

/** A view of some of 80 items, which for a nested kind are in an open folder. */
async function sceneOf({ tag, attributes = '', properties, nested }, seed) {
  let items = numbered(80).map((item) => ({
    ...item,
    size: 80 - item.id,
    ...(item.id === folder && { children: [] }),
  }));
  let count = 0;
  const wrapped = () => (nested ? [{ id: 'top', name: 'Top', children: items }] : items);
  const element = await view(tag, wrapped(), `multiple renamable draggable-items ${attributes}`, properties);
  element.style.width = '600px';
  element.accepts = (_, target) => target?.id === folder;
  element.expand?.({ id: 'top' });
  if (element.path) element.path = [{ id: 'top' }];
  await settle();
  const rows = element.path ? parts(element, 'column')[1] : element;
  const idOf = (item) => item.querySelector('.words')?.textContent.replace('Item ', '');
  const seen = new WeakMap();
  const scene = {
    element,
    rows,
    rowOf: (id) => parts(rows, 'item').find((item) => idOf(item) === String(id)),
    nameOf: (id) => scene.rowOf(id).querySelector('.words'),
    current: (id) => items.find((item) => item.id === id),
    /** In the order in which they show. */
    order: () => (properties ? items.toSorted((a, b) => b.size - a.size) : items).map(({ id }) => id),
    async show(id) {
      rows.scrollToIndex(scene.order().indexOf(id) + (nested && !element.path ? 1 : 0), 'center');
      await settle();
      return scene.nameOf(id);
    },
    async give(next) {
      const before = new Map(parts(rows, 'item').map((item) => [idOf(item), item]));
      items = next;
      element.items = wrapped();
      await settle();
      for (const item of parts(rows, 'item').filter(idOf)) {
        expect(seen.get(item) ?? idOf(item), 'an element turned into another row').to.equal(idOf(item));
        expect((before.get(idOf(item)) ?? item) === item, `row ${idOf(item)} got a new element`).to.equal(true);
        seen.set(item, idOf(item));
      }
    },
    remove: (id) => scene.give(items.filter((item) => item.id !== id)),
    /** `scrolls` is false while a pointer rests on something. */
    async disturb(scrolls = true) {
      let next = [...items];
      for (const [kind, first, second] of changes[seed++]) {
        const [a, b] = [first % next.length, second % next.length];
        const fresh = { id: 100 + ++count, name: `Item ${100 + count}`, size: second % 90 };
        if (kind.startsWith('insert')) next.splice(kind === 'insert' ? a : a % 30, 0, fresh);
        else if (kind === 'remove' && ![subject, other, folder].includes(next[a].id)) next.splice(a, 1);
        else if (kind === 'swap') [next[a], next[b]] = [next[b], next[a]];
        else if (kind === 'copy all') next = next.map((item) => ({ ...item }));
        else if (kind === 'resize') next[a] = { ...next[a], size: b };
        else if (kind === 'scroll' && scrolls) rows.scrollToIndex(a);
      }
      await scene.give(next);
    },
  };
  await scene.show(subject);
  return scene;
}

const gestures = {
  async 'a rename keeps its text and its item'({ element, nameOf, disturb, current }) {
    const renamed = record(element, 'aqua-rename', ({ detail }) => [detail.item === current(subject), detail.name]);
    await click(nameOf(subject));
    await disturb();
    await press('F2');
    for (const text of ['ab', 'cd']) {
      await type(text);
      await disturb();
    }
    await press('Enter');
    expect(renamed).to.eql([[true, 'abcd']]);
  },

  async 'a rename of an item that goes ends unheard'({ element, rows, nameOf, remove }) {
    const renamed = record(element, 'aqua-rename');
    await click(nameOf(subject));
    await press('F2', 'x');
    await remove(subject);
    expect([renamed, focused() === inner(rows, '.scroller'), inner(rows, '.rename')]).to.eql([[], true, null]);
  },

  async 'a range goes on from its anchor, and each change is heard'({ element, rows, nameOf, disturb, order }) {
    const heard = record(element, 'change', () => selected(element));
    const step = element.matches('aqua-icon-view') ? 'ArrowRight' : 'ArrowDown';
    await click(nameOf(subject));
    for (let steps = 0; steps < 2; steps++) {
      const before = [selected(element).split(' ').sort(), activeOf(rows)];
      await disturb();
      if (!steps) expect([selected(element).split(' '), activeOf(rows) === before[1]]).to.eql([before[0], true]);
      await press(`Shift+${step}`);
    }
    const end = Number(activeOf(rows).querySelector('.words').textContent.slice(5));
    const [first, last] = [order().indexOf(subject), order().indexOf(end)].sort((a, b) => a - b);
    expect([selected(element), heard.at(-1)]).to.eql(
      Array(2).fill(
        order()
          .slice(first, last + 1)
          .join(' '),
      ),
    );
  },

  async 'a click on a selected item selects that item alone'({ element, nameOf, disturb }) {
    await click(nameOf(other));
    await press(`${command}+a`);
    await mouseDown(nameOf(subject));
    await disturb(false);
    await mouseUp();
    expect(selected(element)).to.equal(String(subject));
  },

  async 'a drag carries its item, as it is now, to the folder that is lit'(scene) {
    const { element, nameOf, rowOf, show, disturb, current } = scene;
    const drops = record(element, 'aqua-drop', ({ detail }) => [
      detail.items.map((item) => item === current(subject)),
      detail.target === current(folder),
    ]);
    await mouseDown(nameOf(subject));
    await hover(pointOf(nameOf(subject), 8, 0), 2);
    await disturb();
    await hover(await show(folder), 2);
    await until(() => rowOf(folder).matches('.drop'));
    await disturb(false);
    await mouseUp();
    expect(drops).to.eql([[[true], true]]);
  },

  async 'a drag whose item or folder goes drops nothing'({ element, nameOf, remove }) {
    const ends = record(element, 'aqua-drop aqua-drag-end', ({ detail }) => detail.effect);
    for (const [dragged, gone] of [
      [subject, subject],
      [other, folder],
    ]) {
      await mouseDown(nameOf(dragged));
      await hover(nameOf(folder), 3);
      await remove(gone);
      await mouseUp();
    }
    expect(ends).to.eql(['none', 'none']);
  },

  async 'the rows that show stay where they are'({ rows, rowOf, give, current, order }) {
    const top = box(rowOf(other)).top;
    const above = numbered(6).map(({ id }) => ({ id: 200 + id, name: `Item ${200 + id}`, size: 500 }));
    await give([...above, ...order().slice(2).map(current)]);
    expect([box(rowOf(other)).top, inner(rows, '.scroller').scrollTop > 0]).to.eql([top, true]);
  },
};

Object.entries(kinds).forEach(([title, kind], place) => {
  describe(`while the data of a ${title} changes,`, () => {
    Object.entries(gestures).forEach(([name, gesture], at) =>
      it(name, async () => gesture(await sceneOf(kind, place * 60 + at * 8))),
    );
  });
});

describe('while a table’s data changes,', () => {
  const above = (table) => (table.items = [{ id: -1, name: 'New' }, ...table.items]);

  it('a sweep keeps what it has under a pointer that rests', async () => {
    const table = await view('aqua-table', numbered(6), 'multiple');
    await mouseDown(row(table, 1));
    await hover(row(table, 3), 3);
    above(table);
    await settle();
    expect(selected(table)).to.equal('1 2 3');
    await hover(row(table, 5), 2);
    await mouseUp();
    expect(selected(table)).to.equal('1 2 3 4');
  });

  it('a double-click does not open the row that has moved under it', async () => {
    const table = await view('aqua-table', numbered(6));
    const opened = record(table, 'aqua-invoke');
    table.addEventListener('change', () => above(table), { once: true });
    await doubleClick(row(table, 3));
    expect(opened).to.eql([]);
  });

  it('a column is sized and moved by its key', async () => {
    const table = await view('aqua-table', numbered(3));
    const extra = { key: 'id', label: 'Id', width: 40 };
    await mouseDown(parts(table, 'header')[1]);
    await hover(pointOf(parts(table, 'header')[1], -10, 0), 2);
    table.columns = [extra, ...columns];
    await hover([box(table).left + 3, box(table).top + 8], 3);
    await mouseUp();
    const sizer = part(table, 'column-sizer');
    await mouseDown(sizer);
    table.columns = [{ ...extra }, ...columns, { key: 'more', label: 'More', width: 30 }];
    await hover(pointOf(sizer, 20, 0), 2);
    await mouseUp();
    expect(table.columns.map(({ key, width }) => `${key} ${width}`).join()).to.equal(
      'size 100,more 30,id 40,name undefined',
    );
  });

  it('a sort leaves the selected row where it is on screen', async () => {
    const table = await view('aqua-table', numbered(300));
    table.scrollToIndex(100, 'start');
    await click(row(table, 104));
    const [element, { top }] = [row(table, 104), box(row(table, 104))];
    await click(parts(table, 'header')[1]);
    expect([activeOf(table) === element, box(element).top, element.dataset.index === '104']).to.eql([true, top, false]);
  });

  it('what arrives at the very top is seen, and a million rows keep their place to the pixel', async () => {
    const table = await view('aqua-table', numbered(1_000_000));
    above(table);
    await settle();
    expect(inner(table, '.scroller').scrollTop).to.equal(0);
    table.scrollToIndex(600_000, 'center');
    const [element, { top }] = [row(table, 600_000), box(row(table, 600_000))];
    above(table);
    await settle();
    expect([Math.abs(box(element).top - top) < 1, element.dataset.index]).to.eql([true, '600001']);
  });

  it('closing and opening a folder over the selection is heard, and the keys stay on the folder', async () => {
    const items = [
      { id: 'a', name: 'a', children: numbered(2) },
      { id: 'z', name: 'z' },
    ];
    const table = await view('aqua-table', items);
    const heard = record(table, 'change', () => selected(table));
    table.expand(items[0]);
    await settle();
    await click(row(table, 2));
    await click(inner(table, '.triangle'));
    await click(inner(table, '.triangle'));
    expect([heard, activeOf(table).dataset.index]).to.eql([['1', '', '1'], '0']);
  });
});

/** The parts of the views that need no DOM, against plain models of what they should give. */
import { moveToFollow } from '../../src/data/rows/anchoring.ts';
import { Notice } from '../../src/data/rows/loading.ts';
import { Outline } from '../../src/data/rows/outline.ts';
import { sorterByComparing, sorterByValue } from '../../src/data/rows/sorting.ts';
import { tabSeparated } from '../../src/data/rows/tab-separated.ts';
import { Columns } from '../../src/data/table/columns.ts';
import { ViewModel } from '../../src/data/view/view-model.ts';
import { expect } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { numbered } from './scene.js';

const keyOf = (item) => item?.id;
const listOf = (rows, read = (index) => rows.at(index)) => Array.from({ length: rows.length }, (_, index) => read(index));

function rowsOf(items) {
  const outline = new Outline(keyOf, (change) => change());
  outline.setRoots(items);
  return outline.rows;
}

describe('sorting again', () => {
  const values = fc.oneof(fc.nat(5), fc.constantFrom('1.5', '1,200', '1.125', '2,5', '1.9.1', '9 kB', 'a', 'B', null));
  const edits = fc.array(fc.tuple(fc.constantFrom('set', 'mutate', 'insert', 'remove', 'move'), fc.nat(), values));

  function edited(items, batch, newId) {
    const next = [...items];
    for (const [kind, number, value] of batch) {
      const at = number % (next.length || 1);
      if (kind === 'insert' || !next.length) next.splice(at, 0, { id: newId(), value });
      else if (kind === 'set') next[at] = { ...next[at], value };
      else if (kind === 'mutate') next[at].value = value;
      else if (kind === 'remove') next.splice(at, 1);
      else next.push(...next.splice(at, 1));
    }
    return next;
  }

  for (const [title, sorter] of [
    ['by value', sorterByValue(({ value }) => value, -1, 'en')],
    ['by a comparison', sorterByComparing((a, b) => String(a.value).length - String(b.value).length)],
  ]) {
    it(`${title} gives what a new sort gives, after any changes`, () =>
      holds(fc.array(values, { size: 'medium' }), fc.array(edits, { minLength: 1 }), (first, batches) => {
        let count = 0;
        let items = first.map((value) => ({ id: count++, value }));
        let last = sorter(items, keyOf);
        for (const batch of batches) {
          items = edited(items, batch, () => count++);
          last = sorter(items, keyOf, last);
          expect(last.order).to.eql(sorter(items, keyOf).order);
        }
      }));
  }

  it('compares little more than once for each item, also when rows arrive at the top and leave the foot', () => {
    let comparisons = 0;
    const sorter = sorterByComparing((a, b) => (comparisons++, ((a.id * 7919) % 5003) - ((b.id * 7919) % 5003)));
    const items = numbered(5000);
    const last = sorter(items, keyOf);
    comparisons = 0;
    sorter([{ id: 5001 }, ...items.slice(0, -1)], keyOf, last);
    expect(comparisons).to.be.below(5100);
  });
});

describe('an outline', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.array(fc.record({ open: fc.boolean(), children: fc.option(tie('tree'), { maxDepth: 3 }) }), { maxLength: 4 }),
  }));

  it('has the rows, levels and places of a plain walk', () =>
    holds(tree, (shape) => {
      let count = 0;
      const grow = (nodes) => nodes.map(({ open, children }) => ({ id: count++, open, children: children && grow(children) }));
      const roots = grow(shape);
      const outline = new Outline(keyOf, (change) => change());
      const expected = [];
      const walk = (items, depth, parent) =>
        items.forEach((item, at) => {
          const open = item.open && !!item.children;
          expected.push({ id: item.id, depth, parent, siblings: items.length, position: at + 1, open });
          if (open) outline.setExpanded(item, true);
          if (open) walk(item.children, depth + 1, expected.length - 1);
        });
      walk(roots, 0, -1);
      outline.setRoots(roots);
      const { rows } = outline;
      expect(listOf(rows, (index) => ({ id: rows.keyAt(index), ...rows.nestingAt(index) }))).to.eql(expected);
    }));

  it('keeps the loaded children of a folder while they load again', async () => {
    const outline = new Outline(keyOf, (change) => change());
    outline.loadChildren = () => [{ id: 'child' }];
    outline.setRoots([{ id: 'box', children: true }]);
    outline.setExpanded({ id: 'box' }, true);
    expect(outline.rows.at(1)).to.be.instanceOf(Notice);
    await new Promise((resolve) => setTimeout(resolve));
    outline.setRoots([{ id: 'box', children: true }]);
    expect(listOf(outline.rows).map(keyOf)).to.eql(['box', 'child']);
  });
});

describe('the row that a view follows', () => {
  const items = numbered(100);
  const shown = [50, 51, 52, 53, 54];
  const shift = (next) => {
    const [from, to] = moveToFollow(rowsOf(items), rowsOf(next), shown, keyOf) ?? [0, 0];
    return to - from;
  };

  for (const [change, next, by] of [
    ['rows arrive above', [{ id: -1 }, { id: -2 }, ...items], 2],
    ['rows arrive among those that show', items.toSpliced(51, 0, { id: -1 }, { id: -2 }), 0],
    ['the top row goes far away', [...items.toSpliced(50, 1), items[50]], -1],
    ['the top rows and those above them go', items.slice(53), -53],
    ['all that showed goes', items.slice(60), 0],
  ])
    it(`moves by ${by} when ${change}`, () => expect(shift(next)).to.equal(by));
});

it('a range goes on from its anchor through any reordering', () =>
  holds(fc.nat(11), fc.nat(11), fc.shuffledSubarray(numbered(12), { minLength: 12 }), (anchor, end, shuffled) => {
    const model = new ViewModel(keyOf, () => {});
    model.change(() => model.outline.setRoots(numbered(12)));
    model.act(anchor, 'replace');
    model.change(() => model.outline.setRoots(shuffled));
    model.act(end, 'extend');
    const [first, last] = [shuffled.findIndex(({ id }) => id === anchor), end].sort((a, b) => a - b);
    expect(model.selectedItems).to.eql(shuffled.slice(first, last + 1));
    expect(model.selectedRanges).to.eql([{ start: first, count: last - first + 1 }]);
  }));

describe('tab-separated text', () => {
  /** As a spreadsheet reads it. */
  function parsed(text) {
    const lines = [[]];
    for (const [, quoted, plain, end] of `${text}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy)) {
      lines.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
      if (end === '\n') lines.push([]);
    }
    return lines.slice(0, -1);
  }

  const cell = fc.string({ unit: fc.constantFrom(...'=+-@＝"\t\n\r 1a(') });

  it('comes back cell for cell, and no cell is a formula', () =>
    holds(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (lines) => {
      const read = parsed(tabSeparated(lines));
      expect(read.map((cells) => cells.map((text) => text.replace(/^'/, '')))).to.eql(lines);
      for (const text of read.flat()) if (Number.isNaN(+text)) expect(text).not.to.match(/^\s*[=+\-@＝]/);
    }));

  it('leaves numbers as they are', () =>
    expect(tabSeparated([['-5', '+1,200.5', '-1e3', '-1+1', '=A1']])).to.equal("-5\t+1,200.5\t-1e3\t'-1+1\t'=A1"));
});

describe('the user’s columns', () => {
  const given = (...keys) => keys.map((key) => ({ key, label: key, width: 50 }));
  const shape = ({ list }) => list.map(({ key, width }) => `${key}${width}`).join(' ');

  for (const [change, next, result] of [
    ['are given again', given('a', 'b', 'c'), 'c50 a70 b50'],
    ['gain one', given('a', 'x', 'b', 'c'), 'c50 a70 x50 b50'],
    ['lose one', given('a', 'c'), 'c50 a70'],
    ['are given in another order', given('b', 'a', 'c'), 'b50 a70 c50'],
    ['are given another width', [{ key: 'a', width: 60 }, ...given('b', 'c')], 'c50 a60 b50'],
  ]) {
    it(`are ${result} when they ${change}`, () => {
      const columns = new Columns();
      columns.take(given('a', 'b', 'c'));
      columns.arrange(['c', 'a', 'b']);
      columns.setWidth('a', 70);
      columns.take(next);
      expect(shape(columns)).to.equal(result);
    });
  }
});

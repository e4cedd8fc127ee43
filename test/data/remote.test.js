/** Rows from a server whose replies the test gives, one by one. test/package/server-rows.test.mjs has a real one. */
import { expectAccessible } from '../support/axe.js';
import { click, holding, press, type } from '../support/input.js';
import { box, expect, focused, inner, part, parts, record, settle, until, wait, warningsOf } from '../support/page.js';
import { activeOf, columns, command, copied, nameIn, row, selected, view } from './scene.js';

const million = 1_000_000;

class Server {
  requests = [];
  /** While it is false, each request waits for its `answer()` or `fail()`. */
  prompt = true;
  itemAt = (index) => ({ id: index, name: `Item ${index}` });

  constructor(total) {
    this.total = total;
  }

  load = ({ start, count, sort, signal }) =>
    new Promise((resolve, reject) => {
      const { total, itemAt } = this;
      const place = (at) => (sort?.direction === 'descending' ? total - 1 - start - at : start + at);
      const items = Array.from({ length: Math.max(0, Math.min(count, total - start)) }, (_, at) => itemAt(place(at)));
      const answer = (most = this.most) => resolve(items.slice(0, most));
      this.requests.push({ start, count, sort, signal, answer, fail: () => reject(new Error('Offline')) });
      if (this.prompt) answer();
    });

  async next(action) {
    const { length } = this.requests;
    await action();
    await until(() => this.requests.length > length);
    return this.requests.at(-1);
  }
}

async function remote(tag, total, { itemCount = total, attributes = 'multiple', ...properties } = {}) {
  const server = new Server(total);
  const element = await view(tag, undefined, attributes, { itemCount, loadItems: server.load, ...properties });
  const rows = parts(element, 'column')[0] ?? element;
  const shows = (text) => parts(rows, 'item').some((item) => item.querySelector('.words')?.textContent === text);
  const atRest = () => until(() => server.requests.length && !inner(rows, '.scroller').ariaBusy);
  await atRest();
  return { server, element, rows, shows, atRest: () => settle().then(atRest) };
}

for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view', 'aqua-column-browser']) {
  describe(`<${tag}> with rows from a server`, () => {
    it('asks for what shows, tells which that is, and selects all without asking', async () => {
      const { server, element, rows, shows, atRest } = await remote(tag, million);
      const ranges = record(element, 'aqua-range-change', ({ detail }) => detail);
      await click(nameIn(rows, 1));
      element.scrollToIndex(700_000, 'start');
      await until(() => shows('Item 700000'));
      expect([selected(element), 700_000 - ranges.at(-1).start < 3, ranges.at(-1).count < 16]).to.eql([
        '1',
        true,
        true,
      ]);
      await press(`${command}+a`);
      await atRest();
      expect([server.requests.map(({ count }) => count), element.selectedRanges]).to.eql([
        [50, 100],
        [{ start: 0, count: million }],
      ]);
    });

    it('keeps its place, its selection and a rename through a refresh that moves the rows', async () => {
      const { server, element, rows, shows, atRest } = await remote(tag, 5000, { attributes: 'renamable' });
      const names = record(element, 'aqua-rename', ({ detail }) => `${detail.item.id} ${detail.name}`);
      element.scrollToIndex(2020, 'center');
      await until(() => shows('Item 2020'));
      await click(nameIn(rows, 2020));
      await press('F2', 'a');
      const [edited, { top }] = [activeOf(rows), box(activeOf(rows))];
      server.itemAt = (index) => ({ id: index - 4, name: `Item ${index - 4}` });
      await server.next(() => element.refresh());
      await atRest();
      expect([edited.dataset.index, box(edited).top, selected(element)]).to.eql(['2024', top, '2020']);
      await type('b\n');
      expect(names).to.eql(['2020 ab']);
    });

    it('shows a failure in place, goes on elsewhere, and tries again on request', async () => {
      const { server, element, rows, shows, atRest } = await remote(tag, 5000);
      server.prompt = false;
      (await server.next(() => element.scrollToIndex(120, 'start'))).fail();
      await until(() => shows('Couldn’t load this: Offline'));
      await atRest();
      await expectAccessible(element);
      server.prompt = true;
      element.scrollToIndex(0);
      expect(shows('Item 0')).to.equal(true);
      element.scrollToIndex(120, 'start');
      await atRest();
      expect(server.requests).to.have.length(2);
      await click(inner(rows, 'u'));
      await until(() => shows('Item 120'));
    });
  });
}

describe('a table with rows from a server', () => {
  const table = (total, more) => remote('aqua-table', total, more);
  const rowCount = (element) => inner(element, '.scroller').ariaRowCount;

  it('cancels what it has passed, and takes replies in any order', async () => {
    const { server, element, shows } = await table(million);
    server.prompt = false;
    const passed = await server.next(() => element.scrollToIndex(5020, 'start'));
    const first = await server.next(() => element.scrollToIndex(9020, 'start'));
    const second = await server.next(() => element.scrollToIndex(9045, 'start'));
    expect([passed, first, second].map(({ signal }) => signal.aborted)).to.eql([true, false, false]);
    for (const request of [second, passed, first]) request.answer();
    await until(() => shows('Item 9046') && shows('Item 9052'));
    expect(element.items.some(({ id }) => id === 5020)).to.equal(false);
  });

  it('asks once for a new order, and drops answers from before it, a refresh or another loader', async () => {
    const { server, element, shows } = await table(million, { sort: { key: 'size' } });
    server.prompt = false;
    element.addEventListener('aqua-sort', () => element.refresh());
    const stale = [await server.next(() => element.scrollToIndex(5020, 'start'))];
    stale.push(await server.next(() => click(part(element, 'header'))));
    stale.push(await server.next(() => click(part(element, 'header'))));
    stale.push(await server.next(() => element.refresh()));
    server.itemAt = (index) => ({ id: index, name: `New ${index}` });
    const last = await server.next(() => (element.loadItems = (request) => server.load(request)));
    element.columns = [...columns];
    element.sort = { ...element.sort };
    for (const request of [last, ...stale]) request.answer();
    await until(() => shows('New 999999'));
    await wait(20);
    expect([server.requests.length, last.sort, element.items.every(({ name }) => name.startsWith('New'))]).to.eql([
      6,
      { key: 'name', direction: 'descending' },
      true,
    ]);
  });

  it('asks for the rest of a short reply', async () => {
    const { server, element, atRest } = await table(500);
    server.most = 20;
    element.scrollToIndex(220, 'start');
    await atRest();
    expect(server.requests.slice(1).map(({ start }) => start)).to.eql([200, 220, 240]);
  });

  it('finds the end of an unknown total', async () => {
    const { element, shows, atRest } = await table(120, { itemCount: null });
    expect(rowCount(element)).to.equal('-1');
    element.focus();
    for (let tries = 0; tries < 3; tries++) await press('End').then(atRest);
    expect([rowCount(element), shows('Item 119'), selected(element)]).to.eql(['121', true, '119']);
  });

  it('follows a total that changes, and gets out of one that is far too high in a few requests', async () => {
    const { server, element, shows, atRest } = await table(300);
    element.itemCount = server.total = million;
    element.scrollToIndex(million - 1);
    await until(() => shows('Item 999999'));
    server.total = 120;
    await server.next(() => element.refresh());
    await until(() => element.items.length && element.items.every(({ id }) => id < 120));
    await atRest();
    expect(server.requests.length).to.be.below(25);
    expect(await warningsOf(() => (element.itemCount = -1))).to.have.length(1);
  });

  for (const itemCount of [0, null]) {
    it(`asks again after an empty result, with a total of ${itemCount}`, async () => {
      const { server, element, shows } = await table(0, { itemCount });
      expect(rowCount(element)).to.equal('1');
      server.total = 3;
      await server.next(() => element.refresh());
      if (itemCount === 0) element.itemCount = 3;
      await until(() => shows('Item 2'));
    });
  }

  it('keeps a bounded cache, with what shows and what is selected, and rests', async () => {
    const { server, element, shows } = await table(million);
    await click(row(element, 1));
    await holding(command, () => click(row(element, 3)));
    for (let place = 1025; place < 30_000; place += 1000)
      await server.next(() => element.scrollToIndex(place, 'start'));
    await until(() => shows('Item 29025'));
    const { length } = server.requests;
    await wait(150);
    expect([element.items.length < 1200, selected(element), server.requests.length]).to.eql([true, '1 3', length]);
  });

  it('selects a range across rows that it has not got, and says that Copy lacks them', async () => {
    const { server, element, shows } = await table(million);
    await click(row(element, 2));
    element.scrollToIndex(500_020, 'start');
    await until(() => shows('Item 500022'));
    await holding('Shift', () => click(row(element, 500_022)));
    await holding(command, () => click(row(element, 500_021)));
    element.scrollToIndex(300_020, 'start');
    await until(() => shows('Item 300020'));
    expect([element.selectedRanges, row(element, 300_020).ariaSelected, server.requests.length]).to.eql([
      [
        { start: 2, count: 500_019 },
        { start: 500_022, count: 1 },
      ],
      'true',
      3,
    ]);
    expect((await copied()).split('\n')).to.have.length(73);
    expect(part(element, 'message').textContent).to.include('73');
  });

  it('tells of the item that End selected once it is here, and not of one that a refresh has lost', async () => {
    const { server, element, atRest } = await table(million);
    const heard = record(element, 'change', () => selected(element));
    element.focus();
    await press('End');
    await until(() => heard.at(-1) === '999999');
    server.itemAt = (index) => ({ id: -index, name: 'Other' });
    element.refresh();
    await atRest();
    expect(selected(element)).to.equal('');
  });

  it('keeps an edit whose record a scroll or a refresh takes out of reach, and ends one that is surely gone', async () => {
    const editable = [{ ...columns[0], editable: true }];
    for (const total of [million, 5]) {
      const { server, element, shows, atRest } = await table(total, { columns: editable });
      const edits = record(element, 'aqua-edit', ({ detail }) => `${detail.item.id} ${detail.value}`);
      element.edit({ id: 2 });
      await type('a');
      element.scrollToIndex(9000);
      server.itemAt = (index) => ({ id: -1 - index, name: `Other ${index}` });
      element.refresh();
      await atRest();
      element.scrollToIndex(0);
      await until(() => shows('Other 1'));
      expect(focused().localName).to.equal(total === 5 ? 'div' : 'input');
      if (total !== 5) await type('b\n');
      await until(() => shows('Other 2'));
      expect(edits).to.eql(total === 5 ? [] : ['2 ab']);
      element.remove();
    }
  });

  it('is an outline, whose open folders stay open through a refresh', async () => {
    const loadChildren = ({ id }) => [{ id: `${id}/`, name: `In ${id}` }];
    const { server, element, shows, atRest } = await table(million, { loadChildren });
    server.itemAt = (id) => ({ id, name: `Item ${id}`, children: true });
    element.refresh();
    element.expand({ id: 1 });
    await until(() => shows('In 1'));
    await click(row(element, 2));
    element.refresh();
    await atRest();
    const { ariaLevel, ariaPosInSet, ariaSetSize } = row(element, 3);
    expect([selected(element), rowCount(element), ariaLevel, ariaPosInSet, ariaSetSize]).to.eql([
      '1/',
      '1000002',
      '1',
      '3',
      '1000000',
    ]);
  });

  it('cancels when it is removed, and explains a loader that is none or gives no array', async () => {
    const { server, element, shows } = await table(million);
    server.prompt = false;
    const { signal } = await server.next(() => element.scrollToIndex(5000));
    const { parentNode } = element;
    element.remove();
    expect(signal.aborted).to.equal(true);
    expect(() => (element.loadItems = '/rows')).to.throw(TypeError, 'a function');
    parentNode.append(Object.assign(element, { loadItems: () => ({ rows: [] }) }));
    await until(() => shows('Couldn’t load this: loadItems expects an array, but got a value of type object.'));
  });
});

import { expectAccessible } from '../support/axe.js';
import { click, drag, hover, mouseDown, mouseUp, pointOf, press, type } from '../support/input.js';
import { box, expect, focused, inner, isShown, part, parts, record, settle, until } from '../support/page.js';
import { nameIn, named, numbered, row, selected, view } from './scene.js';

for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view', 'aqua-column-browser']) {
  describe(`<${tag}>`, () => {
    it('shows what the page gives for empty and for loading, until it has items', async () => {
      const element = await view(tag, []);
      element.innerHTML = '<p slot="empty">No files</p><p slot="loading">Looking</p>';
      const scroller = inner(part(element, 'column') ?? element, '.scroller');
      const states = [];
      for (const change of [{}, { loading: true }, { items: named('a') }, { loading: false }]) {
        Object.assign(element, change);
        await settle();
        states.push(`${[...element.children].find(isShown)?.textContent} ${scroller.ariaBusy}`);
        if (!element.items.length) await expectAccessible(element);
      }
      expect(states).to.eql(['No files null', 'Looking true', 'undefined true', 'undefined null']);
    });

    it('goes on scrolling while a drag rests at its edge, over rows that refuse it', async () => {
      const element = await view(tag, numbered(200), 'draggable-items');
      const rows = part(element, 'column') ?? element;
      const scroller = inner(rows, '.scroller');
      await mouseDown(nameIn(rows, 1));
      await hover([box(scroller).left + 60, box(scroller).bottom - 3], 3);
      await until(() => scroller.scrollTop > 60);
      await mouseUp();
    });
  });
}

for (const style of ['zoom:1.5', 'scale:.6;transform-origin:0 0']) {
  describe(`under ${style}`, () => {
    const scaled = async (...parts) => {
      const element = await view(...parts);
      element.parentNode.style.cssText = style;
      await settle();
      return element;
    };
    /** WebKit gives boxes in an element's own pixels under `zoom`. */
    const factor = style.startsWith('zoom') && !document.body.currentCSSZoom ? 1.5 : 1;
    const at = (target) => pointOf(target).map((length) => length * factor);

    it('a sweep, a drop and a column’s edge follow the pointer', async () => {
      const items = numbered(10).with(8, { id: 8, name: 'Box', children: [] });
      const table = await scaled('aqua-table', items, 'multiple draggable-items', { accepts: () => true });
      const targets = record(table, 'aqua-drop', ({ detail }) => detail.target?.id);
      await drag(at(row(table, 1)), at(row(table, 6)));
      await drag(at(nameIn(table, 2)), at(row(table, 8)));
      const sizer = at(part(table, 'column-sizer'));
      const { offsetWidth } = part(table, 'header');
      await drag(sizer, pointOf(sizer, -60, 0));
      expect([selected(table), targets]).to.eql(['1 2 3 4 5 6', [8]]);
      expect(offsetWidth - table.columns[0].width).to.equal(style.startsWith('zoom') ? 40 : 100);
    });

    it('a marquee takes what it touches, and an icon goes where it is put', async () => {
      const icons = await scaled('aqua-icon-view', numbered(4), 'multiple draggable-items arrangement="free"');
      const places = record(icons, 'aqua-move', ({ detail }) => detail.places[0]);
      await drag(pointOf(at(row(icons, 3)), 100 * factor, 0), at(nameIn(icons, 3)));
      expect(selected(icons)).to.equal('3');
      await drag(at(nameIn(icons, 3)), pointOf(at(nameIn(icons, 3)), 30, 0));
      expect(places).to.eql([{ x: 144 + (style.startsWith('zoom') ? 20 : 50), y: 92 }]);
    });
  });
}

describe('<aqua-column-browser>', () => {
  const tree = () => [{ id: 'a', name: 'a', children: [{ id: 'b', name: 'b', children: named('c', 'd') }] }, ...named('e')];
  const path = (browser) => browser.path.map(({ id }) => id).join(' ');

  it('selects items wherever they are, and all of a column, in silence', async () => {
    const browser = await view('aqua-column-browser', tree(), 'multiple');
    const heard = record(browser, 'change');
    browser.selectedItems = [{ id: 'd' }];
    expect(path(browser)).to.equal('a b d');
    browser.selectAll();
    await settle();
    expect([selected(browser), selected(parts(browser, 'column')[2])]).to.eql(['c d', 'c d']);
    browser.selectedItems = [{ id: 'e' }, { id: 'a' }];
    await settle();
    expect([selected(browser), parts(browser, 'column').length, heard]).to.eql(['a e', 1, []]);
  });

  it('renames in a column that is loading again, where the arrows stay in the field', async () => {
    const top = () => [{ id: 'box', name: 'box', children: true }];
    const browser = await view('aqua-column-browser', top(), 'renamable', { loadChildren: async () => named('in') });
    const names = record(browser, 'aqua-rename', ({ detail }) => `${detail.item.id} ${detail.name}`);
    browser.path = [{ id: 'box' }, { id: 'in' }];
    await until(() => path(browser) === 'box in');
    browser.rename();
    await type('b');
    browser.items = top();
    await press('ArrowLeft', 'a', 'Enter');
    expect(names).to.eql(['in ab']);
  });

  it('does not drop a folder into its own column, and keeps focus when that column goes', async () => {
    const browser = await view('aqua-column-browser', tree(), 'draggable-items', { accepts: () => true });
    const ends = record(browser, 'aqua-drag-end', ({ detail }) => detail.effect);
    await click(nameIn(part(browser, 'column'), 0));
    const [first, second] = parts(browser, 'column');
    await drag(nameIn(first, 0), second);
    await press('ArrowRight');
    browser.items = named('e');
    await settle();
    expect([ends, focused() === inner(first, '.scroller')]).to.eql([['none'], true]);
  });
});

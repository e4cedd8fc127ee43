import { dragSource, dropTarget } from 'aqua-elements';
import { viewportBox } from '../../src/core/coordinates.ts';
import { drive, mouseDown, mouseUp } from '../support/input.js';
import { deepElements, expect, inner, mount, part, parts, settle, until } from '../support/page.js';

/** A point of the viewport, at a share of an element's width and height. */
function at(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = viewportBox(element);
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

async function holdAndMove(from, [dx, dy]) {
  await mouseDown(from);
  await drive(['move', from[0] + dx, from[1] + dy, 2]);
  await settle();
}

const desktop = (inside) => `<aqua-desktop style="width:480px;height:330px">${inside}</aqua-desktop>`;
const aWindow = (inside = '') =>
  desktop(`<aqua-window label="W" resizable x="20" y="20" width="220" height="160">${inside}</aqua-window>`);
const rows = Array.from({ length: 3 }, (_, id) => ({ id, name: `Item ${id}` }));

/** What is dragged, and the part of it that must stay under the pointer. */
const handles = {
  'a slider': ['<aqua-slider aria-label="S" step="any" value="20"></aqua-slider>', 'aqua-slider', 'thumb', [40, 0]],
  'a vertical slider': [
    '<aqua-slider aria-label="S" step="any" vertical value="80"></aqua-slider>',
    'aqua-slider',
    'thumb',
    [0, 40],
  ],
  'a scroll thumb': [
    '<aqua-scroll-view style="width:200px;height:200px"><div style="height:900px"></div></aqua-scroll-view>',
    'aqua-scroll-view',
    'scroll-thumb',
    [0, 40],
  ],
  'a splitter': ['<aqua-split-view style="width:300px;height:80px"></aqua-split-view>', 'aqua-split-view', 'splitter', [40, 0]],
  'a window': [aWindow(), 'aqua-window', 'title', [40, 30]],
  'a grow box': [aWindow(), 'aqua-window', '.grow', [40, 30]],
  'a dialog': ['<aqua-dialog label="D" open>Text</aqua-dialog>', 'aqua-dialog', 'title', [40, 30]],
  'a drawer': [aWindow('<aqua-drawer open label="D" extent="80"></aqua-drawer>'), 'aqua-drawer', '[role=separator]', [40, 0]],
  'a column edge': ['<aqua-table label="T" style="width:400px"></aqua-table>', 'aqua-table', 'column-sizer', [40, 0]],
};

async function fillTable(table) {
  table.columns = ['name', 'id', 'kind'].map((key) => ({ key, label: key, width: 100 }));
  table.items = rows;
  await settle();
}

for (const style of ['zoom:1.5', 'scale:0.6 0.8']) {
  describe(`under ${style}`, () => {
    const show = (markup) => mount(`<div style="transform-origin:0 0;${style}">${markup}</div>`);

    for (const [name, [markup, tag, selector, by]] of Object.entries(handles)) {
      it(`${name} stays under the pointer`, async () => {
        const element = (await show(markup)).$(tag);
        if (tag === 'aqua-table') await fillTable(element);
        await until(() => !element.shadowRoot.getAnimations().length);
        const handle = () => (/^[.[]/.test(selector) ? inner(element, selector) : part(element, selector));
        const from = at(handle());
        await holdAndMove(from, by);
        await mouseUp();
        for (const axis of [0, 1]) expect(at(handle())[axis] - from[axis]).to.be.closeTo(by[axis], 2);
      });
    }

    it('the colour wheel picks what is under the pointer', async () => {
      const panel = (await show('<aqua-color-panel open value="#ffffff"></aqua-color-panel>')).$('aqua-color-panel');
      await mouseDown(at(part(panel, 'wheel')));
      await drive(['move', at(part(panel, 'wheel'), 0.75)[0], at(part(panel, 'wheel'))[1]], ['up']);
      const [red, green, blue] = panel.value.match(/\w\w/g).map((digits) => parseInt(digits, 16));
      expect(red).to.equal(255);
      for (const channel of [green, blue]) expect(channel).to.be.closeTo(128, 10);
    });

    it('a column goes where it is dragged', async () => {
      const table = (await show('<aqua-table label="T" style="width:400px"></aqua-table>')).$('aqua-table');
      await fillTable(table);
      const [first, second] = parts(table, 'header');
      await mouseDown(at(first));
      await drive(['move', ...at(second, 0.9), 2], ['up']);
      expect(table.columns.map(({ key }) => key)).to.eql(['id', 'name', 'kind']);
    });

    it('a tile of the Dock goes where it is dragged', async () => {
      const tiles = [...'ABC'].map((label) => `<aqua-dock-item label="${label}"></aqua-dock-item>`).join('');
      const root = await show(desktop(`<aqua-dock>${tiles}</aqua-dock>`));
      const [first, second] = root.$$('aqua-dock-item');
      await mouseDown(at(first));
      await drive(['move', ...at(second, 0.9), 2], ['up']);
      expect(root.$('aqua-dock').order).to.eql(['B', 'A', 'C']);
    });

    it('the Dock magnifies the tile under the pointer most', async () => {
      const tiles = [...'ABCDE'].map((label) => `<aqua-dock-item label="${label}"></aqua-dock-item>`).join('');
      const items = (await show(desktop(`<aqua-dock magnify>${tiles}</aqua-dock>`))).$$('aqua-dock-item');
      await drive(['move', ...at(items[2])]);
      const zooms = items.map((item) => +inner(item, 'button').style.getPropertyValue('--_zoom'));
      expect(zooms[2]).to.be.above(Math.max(...zooms.toSpliced(2, 1)));
    });

    it('a toolbar item goes where it is dragged', async () => {
      const items = [...'ABC'].map((label) => `<aqua-toolbar-item label="${label}"></aqua-toolbar-item>`).join('');
      const root = await show(`<aqua-window label="W" style="width:480px;height:330px"><aqua-toolbar>${items}</aqua-toolbar></aqua-window>`);
      const toolbar = root.$('aqua-toolbar');
      void toolbar.customize();
      const tiles = () => deepElements(root).filter((node) => node.matches('.current > .tile'));
      await until(() => tiles().length && !tiles()[0].getRootNode().getAnimations().length);
      await mouseDown(at(tiles()[0]));
      await drive(['move', ...at(tiles()[1], 0.9)], ['up']);
      expect(toolbar.items).to.eql(['B', 'A', 'C']);
    });

    it('a marquee ends at the pointer', async () => {
      const markup = '<aqua-icon-view label="V" multiple style="width:400px;height:250px"></aqua-icon-view>';
      const view = (await show(markup)).$('aqua-icon-view');
      view.items = rows;
      await settle();
      const from = at(view, 0.5, 0.6);
      await holdAndMove(from, [40, 30]);
      const corners = [...at(inner(view, '.marquee'), 0, 0), ...at(inner(view, '.marquee'), 1, 1)];
      for (const [index, wanted] of [...from, from[0] + 40, from[1] + 30].entries())
        expect(corners[index]).to.be.closeTo(wanted, 3);
    });

    it("a drag's image keeps its size and its place under the pointer, and the drop is in the target's pixels", async () => {
      const root = await show('<div id="yard" style="height:200px"><p style="width:80px;margin:0">Card</p></div>');
      const [yard, card] = [root.$('#yard'), root.$('p')];
      const drops = [];
      dragSource(card, { items: () => ['card'] });
      dropTarget(yard, { accepts: () => true, drop: (drop) => drops.push(drop) });
      await holdAndMove(at(card), [60, 48]);
      const [copy, original] = [document.querySelector('.drag-image > p'), card].map(viewportBox);
      for (const [side, change] of Object.entries({ x: 60, y: 48, width: 0, height: 0 }))
        expect(copy[side] - original[side], side).to.be.closeTo(change, 1);
      await mouseUp();
      const { x, y } = drops[0].offset;
      expect([x, y].map(Math.round)).to.eql(style.startsWith('zoom') ? [40, 32] : [100, 60]);
    });
  });
}

describe('under a quarter turn', () => {
  it('a slider follows the pointer down the screen', async () => {
    const root = await mount('<aqua-slider aria-label="S" step="any" value="20" style="margin:80px;rotate:90deg"></aqua-slider>');
    const thumb = part(root.$('aqua-slider'), 'thumb');
    const from = at(thumb);
    await holdAndMove(from, [0, 40]);
    expect(at(thumb)[1] - from[1]).to.be.closeTo(40, 2);
  });
});

import { expectAccessible } from '../support/axe.js';
import { elementSuite } from '../support/element-suite.js';
import { click, drag, hover, mouseDown, mouseUp, pointOf, press } from '../support/input.js';
import { box, expect, inner, isShown, part, record, settle, until } from '../support/page.js';
import { desktopOf, dock, frameOf, order, scene, titleOf, window } from './scene.js';

const item = (name, attributes = '') =>
  `<aqua-toolbar-item id="${name}" label="${name}" ${attributes}><aqua-icon slot="icon" name="add"></aqua-icon></aqua-toolbar-item>`;
const toolbar = `<aqua-toolbar id="tools" slot="toolbar">${item('Back')}${item('Home')}<aqua-toolbar-item kind="separator"></aqua-toolbar-item>${item('Print')}${item('Extra', 'optional')}</aqua-toolbar>`;
const drawer = (attributes = '') =>
  `<aqua-drawer id="drawer" slot="drawer" label="Mailboxes" ${attributes}>In</aqua-drawer>`;

elementSuite('aqua-dock', dock(), {
  metrics: [{ part: 'dock', gel: { height: 54 }, bevel: { height: 24 } }],
  states: { 'on the left': desktopOf(dock('side="left"') + window('a', 'minimized')) },
});
elementSuite('aqua-dock-item', dock().replace('label="A"', 'label="A" badge="3" attention'), {
  states: { open: (tile) => void tile.show() },
});
elementSuite('aqua-toolbar', window('a', '', toolbar));
elementSuite('aqua-toolbar-item', window('a', '', toolbar));
elementSuite('aqua-drawer', `<aqua-window style="width:200px;height:120px">${drawer()}</aqua-window>`, {
  standing: true,
  states: { open: (element) => void element.show() },
});
elementSuite('aqua-icon', '<aqua-icon name="folder" badge="add" label="New folder"></aqua-icon>', {
  metrics: [{ gel: { width: 32, height: 32 }, bevel: { width: 32 } }],
});

describe('<aqua-dock>', () => {
  it("brings an application's windows forward, or its last minimized one, or asks for a new one", async () => {
    const { desktop, a, c, tileA, tileB } = await scene(
      window('a', 'app="A"') + window('b') + window('c', 'app="A"') + window('d') + dock(),
    );
    const launches = record(desktop, 'aqua-launch', ({ detail }) => detail.app);
    await click(tileA);
    expect([order(desktop), part(tileA, 'button').ariaDescription]).to.eql(['c a d b', 'Running']);
    c.minimized = a.minimized = true;
    await click(tileA);
    await click(tileB);
    expect([a.minimized, c.minimized, launches]).to.eql([true, false, ['B']]);
  });

  it('opens a menu of windows on a long press', async () => {
    const { desktop, tileB } = await scene(window('b', 'app="B"') + window('a') + dock());
    await mouseDown(tileB);
    await until(() => tileB.open);
    expect(box(part(tileB, 'menu')).bottom).to.be.closeTo(box(tileB).top, 1);
    await hover(inner(tileB, 'aqua-menu-item'));
    await mouseUp();
    await until(() => order(desktop) === 'b a');
  });

  it('is reordered by drag and by keyboard, without moving its children', async () => {
    const { dock: strip, tileA, tileB } = await scene(dock());
    const events = record(strip, 'aqua-reorder aqua-launch', ({ detail }) => String(detail.order));
    await drag(tileA, pointOf(tileB, 10, 0));
    expect([box(tileA).left > box(tileB).left, strip.firstElementChild.id]).to.eql([true, 'tileA']);
    tileA.focus();
    await press('Alt+ArrowLeft');
    expect(events).to.eql(['B,A', 'A,B']);
  });

  it('magnifies, hides and shrinks to fit', async () => {
    const { desktop, dock: strip, tileA } = await scene(dock('magnify'));
    await hover(tileA);
    await until(() => box(tileA).width > 70);
    await hover([300, 100]);
    strip.autoHide = true;
    await until(() => box(tileA).top >= box(desktop).bottom - 3);
    await hover([pointOf(strip)[0], box(desktop).bottom - 1]);
    await until(() => box(tileA).bottom < box(desktop).bottom);
    await hover([300, 100]);
    strip.insertAdjacentHTML('afterbegin', '<aqua-dock-item label="More"></aqua-dock-item>'.repeat(30));
    await until(() => box(tileA).width < 25 && box(part(strip, 'dock')).width <= 700);
  });

  it('keeps windows clear of the side that it stands on', async () => {
    const { a } = await scene(window('a', 'zoomed') + dock('side="left"'));
    expect(frameOf(a)).to.eql([54, 0, 646, 500]);
  });
});

describe('<aqua-drawer>', () => {
  it('opens on the side that has room', async () => {
    const { a, drawer: element } = await scene(window('a', 'x="440" y="40"', drawer()), 'platinum');
    void element.show();
    await settle();
    expect(box(part(element, 'drawer')).right).to.equal(box(a).left);
  });

  it('resizes by its edge, closes when dragged too small, and comes back at its size', async () => {
    const { a, drawer: element } = await scene(window('a', 'x="20" y="40"', drawer('open')), 'platinum');
    const edge = part(element, 'edge');
    await drag(edge, pointOf(edge, 40, 0));
    await drag(edge, pointOf(edge, -190, 0));
    expect([element.open, element.extent]).to.eql([false, 220]);
    void element.show();
    a.close();
    void a.show();
    await settle();
    expect(box(part(element, 'drawer')).width).to.equal(220);
  });
});

describe('<aqua-toolbar>', () => {
  it('is one tab stop, whose items tell of their choice once', async () => {
    const { a, Back } = await scene(window('a', '', toolbar));
    const chosen = record(a, 'aqua-select', ({ detail }) => detail.value);
    await click(Back);
    Back.focus();
    await press('ArrowLeft', 'Space');
    expect(chosen).to.eql(['Back', 'Print']);
  });

  it('puts what does not fit into a menu, and goes away for the button in the title bar', async () => {
    const { a, tools, Print } = await scene(window('a', 'width="130" height="160"', toolbar));
    const chosen = record(a, 'aqua-select', ({ detail }) => detail.value);
    await until(() => !isShown(Print));
    await click(inner(tools, '.more'));
    await press('End', 'Enter');
    await until(() => chosen.length);
    a.width = 400;
    await until(() => isShown(Print));
    await click(part(a, 'toolbar-button'));
    expect([chosen, isShown(tools)]).to.eql([['Print'], false]);
  });

  it('is customized by drag and by keyboard', async () => {
    const { a, tools, Extra } = await scene(window('a', 'width="560" height="400"', toolbar), 'platinum');
    const done = tools.customize();
    const sheet = a.querySelector('aqua-toolbar-customizer');
    const tiles = (group) => [...sheet.shadowRoot.querySelectorAll('[role=group]')[group].children];
    await settle();
    await expectAccessible(a);
    await drag(tiles(0)[3], pointOf(tiles(1)[0], -12, 0));
    await drag(tiles(1)[2], titleOf(a));
    expect([tools.items, isShown(Extra)]).to.eql([['Extra', 'Back', 'separator', 'Print'], true]);
    tiles(1)[0].focus();
    await press('Alt+ArrowRight', 'ArrowRight', 'Delete');
    tiles(0)[1].focus();
    await press('Enter', 'Escape');
    await done;
    expect([tools.items, sheet.isConnected]).to.eql([['Back', 'Extra', 'Print', 'Home'], false]);
  });
});

describe('memory', () => {
  const content = window('a', 'x="20" y="40"', toolbar + drawer()) + dock();
  const remembering = () => scene(content, 'platinum', 'storage-key="test"');
  const stateOf = ({ a, tools, drawer: element, dock: strip }) => [
    frameOf(a),
    tools.items,
    tools.display,
    element.open,
    element.extent,
    strip.order,
  ];
  const untouched = [[20, 40, 240, 160], ['Back', 'Home', 'separator', 'Print'], 'both', false, 180, ['A', 'B']];
  afterEach(() => localStorage.clear());

  it('opens version 1 whole', async () => {
    localStorage.test = await (await fetch('/test/fixtures/desktop-v1.json')).text();
    expect(stateOf(await remembering())).to.eql([
      [50, 60, 300, 200],
      ['Print', 'space', 'Back'],
      'text',
      true,
      120,
      ['B', 'A'],
    ]);
  });

  it('brings back what the user changed, but only with a storage-key', async () => {
    for (const [open, remembered] of [
      [() => scene(content, 'platinum'), false],
      [remembering, true],
    ]) {
      const first = await open();
      await drag(titleOf(first.a), pointOf(titleOf(first.a), 15, 25));
      void first.drawer.show();
      first.tileA.focus();
      await press('Alt+ArrowRight');
      const state = stateOf(first);
      first.root.hidden = true;
      const second = await open();
      expect(stateOf(second)).to.eql(remembered ? state : untouched);
      second.root.hidden = true;
    }
  });

  for (const text of [
    '{"version":1,',
    'null',
    '{"version":1,"windows":{"a":{"x":"far","width":null}},"toolbars":{"tools":{"items":7,"display":"constructor"}},"docks":[]}',
  ]) {
    it(`passes over corrupt data: ${text.slice(0, 20)}`, async () => {
      localStorage.test = text;
      expect(stateOf(await remembering())).to.eql(untouched);
    });
  }

  it('leaves a newer version untouched', async () => {
    const text = (localStorage.test = '{"version":2,"windows":{"a":{"x":99}}}');
    const { a } = await remembering();
    a.zoom();
    a.zoom();
    expect([a.x, localStorage.test]).to.eql([20, text]);
  });

  it('goes on when storage is blocked or full', async () => {
    const { getItem, setItem } = Storage.prototype;
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new DOMException('No', 'SecurityError');
    };
    try {
      const { a } = await remembering();
      a.zoom();
      expect(frameOf(a)[2]).to.equal(700);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });
});

import { elementSuite } from '../support/element-suite.js';
import { click, hover, itWithDevtools, mouseDown, mouseUp, press, touch } from '../support/input.js';
import { box, expect, expectFocus, mount, part, record, until } from '../support/page.js';

const markup = `<div id="area" style="height:200px"><button id="file">File</button>
  <p id="nested">Inner<aqua-context-menu id="inner"><aqua-menu-item>Inner</aqua-menu-item></aqua-context-menu></p></div>
  <aqua-context-menu for="area" id="outer"><aqua-menu-item>Open</aqua-menu-item></aqua-context-menu>`;

elementSuite('aqua-context-menu', markup, { states: { open: (menu) => void menu.show() } });

async function scene(attributes) {
  const root = await mount(markup, 'aqua', attributes);
  return {
    root,
    menu: root.$('#outer'),
    panel: part(root.$('#outer'), 'menu'),
    chosen: record(root, 'aqua-select', ({ detail }) => detail.value),
  };
}

describe('<aqua-context-menu>', () => {
  it('opens a pixel from the click, on the side that has room', async () => {
    const { panel } = await scene();
    await click([100, 150], 'right');
    expect([box(panel).left, box(panel).top]).to.eql([101, 151]);
    await click([innerWidth - 30, 150], 'right');
    expect(box(panel).right).to.be.closeTo(innerWidth - 31, 0.6);
  });

  it('opens leftward right to left', async () => {
    const { panel } = await scene('dir="rtl"');
    await click([300, 150], 'right');
    expect(box(panel).right).to.be.closeTo(299, 0.6);
  });

  it('chooses by press, drag and release, and only the innermost opens', async () => {
    const { root, chosen } = await scene();
    await mouseDown(root.$('#nested'), 'right');
    await hover(root.$('#inner aqua-menu-item'));
    await mouseUp('right');
    await until(() => chosen.length);
    expect(chosen).to.eql(['Inner']);
  });

  for (const key of ['Shift+F10', 'ContextMenu']) {
    it(`opens on ${key} with no default item, and tells what had focus`, async () => {
      const { root, menu, chosen } = await scene();
      menu.addEventListener(
        'aqua-before-open',
        ({ detail }) => (menu.innerHTML = `<aqua-menu-item>Open ${detail.target.id}</aqua-menu-item>`),
      );
      root.$('#file').focus();
      await press(key, 'Enter');
      expect([menu.open, chosen]).to.eql([true, []]);
      await press('ArrowDown', 'Enter');
      await until(() => chosen.length);
      expect(chosen).to.eql(['Open file']);
      expectFocus(root.$('#file'));
    });
  }

  itWithDevtools('touch input', 'opens on a long press, and stays when the finger lifts', async () => {
    const { root, menu } = await scene();
    const clicks = record(root, 'click');
    await touch('Start', root.$('#file'));
    await until(() => menu.open);
    await touch('End');
    expect([menu.open, clicks]).to.eql([true, []]);
  });
});

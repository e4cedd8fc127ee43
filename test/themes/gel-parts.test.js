/** The ends, rims, glyphs and shadows of Aqua's controls, against lines of pixels measured from Mac OS X 10.2. */
import { click, engine } from '../support/input.js';
import { mount, part } from '../support/page.js';
import { expectRows, screenshot } from '../support/pixels.js';

const inactive = 'data-aqua-inactive';

async function draw(markup, name, around = '', background = '#eee') {
  const root = await mount(
    `<div ${around} style="padding:8px 8px 30px;display:flex;background:${background}">${markup}</div>`,
  );
  const element = root.firstChild.firstChild;
  if (element.matches('aqua-text-field')) element.focus();
  for (const pulse of element.shadowRoot.getAnimations()) pulse.cancel();
  return [await screenshot(), name ? part(element, name) : element];
}

/** A short line through a rim differs more than its part does as a whole. Other engines blur small shadows otherwise. */
function expectGel(drawn, start, colours, { across, limit = 6 } = {}) {
  expectRows(...drawn, start, colours, { across, limit: engine === 'chromium' ? limit : limit + 5 });
}

describe('Aqua parts', () => {
  it('the upper corners of the default button', async () => {
    const drawn = await draw('<aqua-button default></aqua-button>');
    expectGel(
      drawn,
      [7, 1],
      '6e6eb8 b4bce3 9db6e2 87adde 79a9dd 72a7dd 71a8df 428bd5 4a92db 599ce0 61a2e4 6dadee 73b4f4 78bafa 81c1fe 8bcbff 8bceff 93d5ff',
      { limit: 12 },
    );
  });

  it('dimmed button', async () => {
    const drawn = await draw('<aqua-button disabled></aqua-button>');
    expectGel(
      drawn,
      [10, 0],
      'a9a9a9 f0f0f0 f8f8f8 ededed e7e7e7 eaeaea f3f3f3 e9e9e9 e1e1e1 e6e6e6 f3f3f3 ebebeb e9e9e9 efefef fbfbfb f4f4f4 f2f2f2 f6f6f6 ffffff f6f6f6 9d9d9d',
    );
  });

  it('the end of a small pop-down button', async () => {
    const drawn = await draw('<aqua-popdown-button size="small" label="A" style="width:123px"></aqua-popdown-button>');
    expectGel(
      drawn,
      [107, 0],
      '00005d dee1f4 bdd3ef a9caeb 9ac1ea 94bdea 8ebbeb 83b5ec 64a8f2 6bb0f6 7ec1ff 8ccdff 96d7ff 9edfff a9e6ff b1f3ff b7ffff 404040',
    );
    expectGel(
      drawn,
      [103, 13],
      'f4f4f4 f4f4f4 6ec3f2 a2e0ff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9edfff 9dddff 95d5ff 85c8ff 59a3f1',
      { across: true },
    );
  });

  it('checkbox', async () => {
    const on = await draw('<aqua-checkbox checked></aqua-checkbox>', 'box');
    expectGel(
      on,
      [2, 0],
      '00005c c6d5ee 9dc2e7 92bae4 5c7b9b 7daee1 4d95e2 5ca5ef 6db4fe 7ec3ff 8cd5ff a1f1ff b4ffff 343434',
    );
    expectGel(
      on,
      [0, 5],
      '015bc2 64a1e1 7daee1 1d2833 000000 222e3b 86b7e7 729bc6 030405 030405 7199c2 7eb0e6 64a1e1 0058c1',
      { across: true, limit: 10 },
    );
    const off = await draw('<aqua-checkbox></aqua-checkbox>', 'box');
    expectGel(
      off,
      [6, 0],
      '656565 e6e6e6 e4e4e4 e4e4e4 e5e5e5 e6e6e6 d9d9d9 dfdfdf e7e7e7 ededed f6f6f6 ffffff ffffff 262626',
    );
    expectGel(
      off,
      [0, 6],
      '9e9e9e d2d2d2 d8d8d8 d8d8d8 d9d9d9 d9d9d9 d9d9d9 d7d7d7 d9d9d9 d7d7d7 d8d8d8 d8d8d8 cfcfcf a1a1a1',
      { across: true },
    );
  });

  it('a checked box is clear in an inactive window', async () => {
    const drawn = await draw('<aqua-checkbox checked></aqua-checkbox>', 'box', inactive);
    expectGel(
      drawn,
      [0, 5],
      '9e9e9e dbdbdb e4e4e4 333333 000000 3c3c3c eaeaea c8c8c8 050505 050505 c3c3c3 e8e8e8 d8d8d8 9b9b9b',
      { across: true, limit: 7 },
    );
  });

  it('so is the end of a pop-up button', async () => {
    const drawn = await draw('<aqua-popup-button style="width:90px"></aqua-popup-button>', '', inactive);
    // These are the rows of its body.
    expectGel(
      drawn,
      [-18, 3, 'right'],
      'f0f0f0 eeeeee ededed ededed ececec ececec e1e1e1 e6e6e6 e9e9e9 ececec efefef f3f3f3',
      { limit: 9 },
    );
  });

  it('radio button', async () => {
    const on = await draw('<aqua-radio checked></aqua-radio>', 'box');
    expectGel(
      on,
      [0, 6],
      '063bb5 0a6ed0 398bdc 5299e1 5aa1e5 142536 000000 000000 112435 62a4e6 4c95e0 3387d8 2079d3 064cba',
      { across: true, limit: 13 },
    );
    expectGel(
      on,
      [6, 0],
      '0e0e80 c6c6e6 c0c0e9 99b7e6 69a4df 192837 000000 000000 001023 67aedb 9fe3fa b6fefe c8ffff cdeded 464646',
      { limit: 10 },
    );
    const off = await draw('<aqua-radio></aqua-radio>', 'box');
    expectGel(
      off,
      [6, 0],
      '3a3a3a f9f9f9 ffffff fefefe f5f5f5 efefef e6e6e6 ececec f0f0f0 fafafa fefefe ffffff ffffff ededed 444444',
      { limit: 9 },
    );
  });

  it('pointed thumb, and the track behind it', async () => {
    const drawn = await draw('<aqua-slider ticks="3"></aqua-slider>', 'thumb');
    expectGel(
      drawn,
      [7, 0],
      '000065 cbd5ec 96bbe1 78a8da 6fa4d7 649cd8 4088d4 5097e0 65a9ee 77b7fd 85c6ff 96d7ff a6e6ff aff2ff bafbff c4ffff d0ffff',
    );
    expectGel(
      drawn,
      [0, 6],
      '1666be 347cca 3d84cf 4288d2 4086d2 3b84d0 4389d4 4088d4 4189d4 4189d4 4087d2 4288d2 3e85d1 337bc9 1262bd',
      { across: true },
    );
    expectGel(drawn, [-3, 3], '535353 737373 737373 737373 737373 aeaeae cacaca');
  });

  it('stepper', async () => {
    const drawn = await draw('<aqua-stepper></aqua-stepper>', 'arrows');
    expectGel(
      drawn,
      [6, 0],
      '8b8b8b fcfcfc f6f6f6 888888 101010 000000 000000 ececec ececec ececec e1e1e1 e6e6e6 e9e9e9 ececec 000000 000000 101010 8d8d8d fcfcfc ffffff ffffff 4f4f4f',
      { limit: 9 },
    );
  });

  it('square bevel button', async () => {
    const drawn = await draw('<aqua-bevel-button shape="square" style="width:150px;height:36px"></aqua-bevel-button>');
    expectGel(
      drawn,
      [140, 0],
      '838383 fdfdfd efefef dfdfdf e2e2e2 e5e5e5 e5e5e5 e6e6e6 e8e8e8 e9e9e9 ebebeb ebebeb ececec ededed eeeeee f0f0f0 efefef efeff0 efeff0 f1f1f1 f2f2f2 f2f2f2 f2f2f2 f4f4f4 f5f5f5 f6f6f6 f6f6f6 f6f6f6 f5f5f5 f6f6f6 fafafa fbfbfb ffffff fdfdfd f1f1f1 828282',
    );
    expectGel(drawn, [142, 18], 'efeff0 efeff0 efeff0 efeff0 efeff0 ebebeb dcdcdc 838383', { across: true });
  });

  it('the focus ring of a field', async () => {
    const drawn = await draw('<aqua-text-field></aqua-text-field>', 'field');
    expectGel(drawn, [20, -4], 'eaeaea c7d8e7 b2cee8 91b8dc 7da6cd c3c3c3 ffffff ffffff', { limit: 10 });
  });

  it('tabs in an inactive window, and the shadow of the pane', async () => {
    const tabs = '<aqua-tabs style="width:200px"><aqua-tab label="One"></aqua-tab></aqua-tabs>';
    const tab = await draw(tabs, 'tab', inactive);
    expectGel(
      tab,
      [7, 1],
      'f1f1f1 e6e6e6 dddddd d8d8d8 d3d3d3 d1d1d1 cfcfcf cdcdcd cdcdcd cccccc bdbdbd c0c0c0 c5c5c5 cccccc cfcfcf d6d6d6 dadada e0e0e0 e6e6e6 ededed f1f1f1 f7f7f7 fbfbfb ebebeb e1e1e1 d4d4d4 eeeeee ffffff 6c6c6c b6b6b6',
      { limit: 8 },
    );
    const pane = await draw(tabs, 'pane');
    expectGel(pane, [40, 0, 'bottom'], '959595 ababab c5c5c5');
  });

  it('the shadow of the menu bar', async () => {
    const drawn = await draw('<aqua-menu-bar style="width:200px"></aqua-menu-bar>', '', '', '#426bad');
    expectGel(drawn, [100, 22], '29436c 2f4b7a 314f80 345487 35568c 385a92 395d96 3c609c 3d63a1 3e65a3 3f66a6 4068a8');
  });

  it('the shadow of a menu', async () => {
    const root = await mount(
      `<aqua-popdown-button label="A">${'<aqua-menu-item style="width:150px">B</aqua-menu-item>'.repeat(4)}</aqua-popdown-button>`,
    );
    await click(root.firstChild);
    const drawn = [await screenshot(), part(root.firstChild, 'menu')];
    expectGel(
      drawn,
      [-25, 0, 'bottom right'],
      '939393 979797 9c9c9c a1a1a1 a9a9a9 afafaf b6b6b6 bebebe c7c7c7 cfcfcf d7d7d7 dddddd e3e3e3 eaeaea eeeeee f2f2f2 f6f6f6 f9f9f9',
    );
    expectGel(
      drawn,
      [0, -7, 'bottom right'],
      'c4c4c4 cfcfcf d6d6d6 dedede e3e3e3 e9e9e9 eeeeee f2f2f2 f6f6f6 f9f9f9 fbfbfb fdfdfd',
      { across: true },
    );
  });
});

/** The rendered pixels, against values measured from Mac OS X 10.2 and Mac OS 9. */
import { click, engine, hover, mouseDown } from '../support/input.js';
import { expect, mount, part, parts } from '../support/page.js';
import { expectMap, expectRows, screenshot } from '../support/pixels.js';

const onGray = (markup) => `<div style="background:#ddd;padding:8px;display:flex;gap:12px">${markup}</div>`;
const tabs = '<aqua-tabs><aqua-tab label="One"></aqua-tab><aqua-tab label="Two"></aqua-tab></aqua-tabs>';
const menuBar = `<aqua-menu-bar><aqua-menu label="File"><aqua-menu-item>New</aqua-menu-item><aqua-separator></aqua-separator>
  <aqua-menu-item>Close</aqua-menu-item></aqua-menu></aqua-menu-bar>`;

async function openMenu(theme) {
  const root = await mount(menuBar, theme);
  await click(root.$('aqua-menu'));
  await hover(root.$('aqua-menu-item'));
  return root;
}

async function still(markup, theme) {
  const root = await mount(markup, theme);
  for (const button of root.$$('aqua-button')) for (const pulse of button.shadowRoot.getAnimations()) pulse.cancel();
  return [root, await screenshot()];
}

describe('Aqua', () => {
  const buttons =
    '<aqua-button default style="width:120px">OK</aqua-button> <aqua-button style="width:120px">No</aqua-button>';

  it('push buttons', async () => {
    const [root, shot] = await still(buttons);
    const [main, clear] = root.$$('aqua-button');
    expectRows(
      shot,
      main,
      [30, 0],
      '00007c d2d6ee bacdeb a5c4e7 94bce4 8eb8e3 89b5e4 85b5e4 5b9bdd 63a1e1 6ca7e5 73afea 7bb5ef 81bbf5 89c3fc 91caff 98d3ff 9fdaff a6e3ff a8e7ff 565656 b9b9b9 f5f5f5',
    );
    expectRows(
      shot,
      clear,
      [30, 0],
      '6f6f6f f6f6f6 f2f2f2 efefef ececec e9e9e9 e9e9e9 eaeaea e0e0e0 e4e4e4 e8e8e8 eaeaea f1f1f1 f4f4f4 f6f6f6 fefefe ffffff ffffff ffffff ffffff 535353 b8b8b8 f4f4f4',
    );
  });

  it('push buttons in Graphite', async () => {
    const [root, shot] = await still(buttons, 'graphite');
    expectRows(
      shot,
      root.$('aqua-button'),
      [30, 0],
      '212138 dadbdf ccd0d5 bfc5cb b4bcc3 b0b8bf adb5be acb4bd 909ba7 96a1ad 9da7b2 a3aeb9 aab5bf b0bbc5 b8c2cc bec8d2 c4ced6 c9d3da cfd9de d1dce0',
    );
  });

  it('window', async () => {
    const [root, shot] = await still('<aqua-window style="width:300px;height:100px"></aqua-window>');
    const window = root.$('aqua-window');
    expectRows(
      shot,
      window,
      [200, 0],
      'c1c1c1 ffffff ffffff f1f1f1 eaeaea f1f1f1 fefefe f0f0f0 e9e9e9 efefef fdfdfd eeeeee e6e6e6 ececec f8f8f8 e8e8e8 e0e0e0 e4e4e4 efefef e1e1e1 d9d9d9 dedede 7f7f7f',
    );
    expectRows(shot, window, [200, 23], 'e6e6e6 eeeeee ffffff eeeeee e6e6e6 eeeeee ffffff eeeeee', { limit: 1 });
    // WebKit blurs the small shadows of a button's rim less.
    const rimmed = { limit: engine === 'webkit' ? 9 : 6 };
    expectRows(
      shot,
      window,
      [15, 4],
      '090909 d6cccc f3e6e6 da9e9c c4554a d0574b e47264 f8877c fe9b8e ffa89c ffb8ab fdbcaf e9836f 424242 777777 aeaeae cdcdcd',
      rimmed,
    );
    expectRows(
      shot,
      window,
      [37, 4],
      '2d0909 e1cccc f6ebe6 e9c79c e1a034 f0aa34 f8bf4d fbd365 fee975 fffa82 ffff92 fdfd95 e9e94d 424242',
      rimmed,
    );
    expectRows(
      shot,
      window,
      [59, 4],
      '090909 cccdcc e6eee6 adce9c 6fae3a 74b838 8dcd52 a3e069 b8f67b c7ff89 d6ff97 d8fd9b aae955 424242',
      rimmed,
    );
    expectRows(
      shot,
      window,
      [150, 0, 'bottom'],
      '505050 585858 606060 686868 727272 7c7c7c 888888 939393 a0a0a0 ababab b6b6b6 c1c1c1 cacaca d3d3d3 dcdcdc e2e2e2 e9e9e9 eeeeee f3f3f3 f7f7f7 fafafa fdfdfd fefefe',
    );
    expectRows(
      shot,
      window,
      [-14, 60],
      'fdfdfd fbfbfb f7f7f7 f3f3f3 efefef e9e9e9 e3e3e3 dbdbdb d3d3d3 cccccc c1c1c1 b7b7b7 adadad a0a0a0',
      { across: true },
    );
  });

  it('tabs', async () => {
    const [root, shot] = await still(tabs);
    const [selected, other] = parts(root.$('aqua-tabs'), 'tab');
    expectRows(
      shot,
      selected,
      [9, 0],
      '0024b3 e2ecf9 ccdff4 b8d4f0 a9cbec a3c7ec a0c6ec 97bfeb 96c0eb 91bdeb 90beeb 68a7e6 71aceb 79b3ef 7db6f1 84bdf7 8ac2fe 93caff 99d0ff 9fd7ff a6dcff aae2ff b1eaff',
    );
    expectRows(
      shot,
      other,
      [9, 0],
      '808080 fbfbfb f7f7f7 f2f2f2 ededed ebebeb eaeaea e7e7e7 e7e7e7 e6e6e6 e6e6e6 dadada dddddd e3e3e3 e4e4e4 e8e8e8 eeeeee f2f2f2 f7f7f7 fbfbfb ffffff ffffff ffffff',
    );
    expectRows(shot, root.$('aqua-tabs'), [40, 23], '0f56af a3c2e4 b8d3ef 77aeeb 97ccff bcf1ff 6c6c6c b6b6b6');
  });

  it('menus', async () => {
    const root = await openMenu('aqua');
    const shot = await screenshot();
    expectRows(
      shot,
      root.$('aqua-menu-bar'),
      [400, 0],
      'e9e9e9 ffffff ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa d4d4d4 757575',
    );
    expectRows(shot, root.$('aqua-menu'), [3, 0], '285cb7 336abd 3973c1 336abd 285cb7 336abd 3973c1 336abd');
    expectRows(
      shot,
      root.$('aqua-menu-item'),
      [3, 0],
      '346cbe 346cbe 3871c0 346cbe 2c61b9 346cbe 3973c1 346cbe 2c61b9 346cbe 3973c1 346cbe 2c61b9 346cbe 3973c1 346cbe 2c61b9 346cbe 346cbe',
    );
  });
});

describe('Platinum', () => {
  it('push button and default ring', async () => {
    const [root, shot] = await still(
      onGray('<aqua-button>No</aqua-button><aqua-button default>OK</aqua-button>'),
      'platinum',
    );
    const [plain, main] = root.$$('aqua-button');
    expectMap(shot, plain, [0, 0], 'dd2000 d0bddd 2bffff 0dffdd 0dfddd');
    expectMap(shot, plain, [-5, -5, 'bottom right'], 'dda70 daa70 aa772 7770d 002dd');
    expectMap(shot, main, [-3, -3], 'ddd2000 dd0dddd d0ddaaa 2dda720 0da70bd 0da2bff 0da0dff');
    expectMap(shot, main, [-4, -4, 'bottom right'], 'aa70a70 a772a70 7707a70 027a872 aaa870d 77770dd 0002ddd');
  });

  it('pressed button', async () => {
    const root = await mount(onGray('<aqua-button>No</aqua-button>'), 'platinum');
    await mouseDown(root.$('aqua-button'));
    expectMap(await screenshot(), root.$('aqua-button'), [0, 0], 'dd2000 d04444 244555 045566 045666');
  });

  it('window', async () => {
    const [root, shot] = await still(
      '<aqua-window label="A" style="width:232px;height:100px"></aqua-window>',
      'platinum',
    );
    const window = root.$('aqua-window');
    expectMap(shot, window, [40, 0], [...'0fccf7f7f7f7f7f7cccc90'].join(' '));
    expectMap(
      shot,
      window,
      [0, 4],
      '0fcc888888888888cccccff 0fcc822222222222fccccc7 0fcc82fcccccccc2fccccff 0fcc82c99aabbc82fccccc7 0fcc82c9aabbcc82fccccff',
    );
    expectMap(
      shot,
      window,
      [-39, 4, 'right'],
      'fccccc888888888888cccc888888888888ccc900 77cccc822222222222fccc822222222222fcc900 fccccc82fcccc2ccc2fccc82fcccccccc2fcc900 77cccc82c99aa2bc82fccc82c99aabbc82fcc900 fccccc82c9aab2cc82fccc82c9aabbcc82fcc900 77cccc82caabb2cd82fccc822222222222fcc900 fccccc82cabbc2dd82fccc82cabbccdd82fcc900 77cccc82222222de82fccc822222222222fcc900',
    );
    expectMap(shot, window, [0, -6, 'bottom'], '0fcc9000 0fcccfff 0fcccccc 0fcccccc 0c999999 00000000 ff000000');
    expectMap(shot, window, [-7, -6, 'bottom right'], '00fcc900 fffcc900 ccccc900 ccccc900 99999900 00000000 00000000');
  });

  it('palette without a title', async () => {
    const palette = (await mount('<aqua-window kind="utility" no-zoom style="width:120px"></aqua-window>', 'platinum'))
      .firstChild;
    expectMap(
      await screenshot(),
      palette,
      [0, 1],
      '0fffffffffffffff 0f888888888ccccc 0f822222222fcfcc 0f82fccccc2fcc7c',
    );
  });

  it('the grip lies across a vertical thumb', async () => {
    const view = (
      await mount('<aqua-scroll-view style="height:200px"><p style="height:600px"></p></aqua-scroll-view>', 'platinum')
    ).firstChild;
    const shot = await screenshot();
    const thumb = view.shadowRoot.querySelector('.vertical .thumb');
    const { left, top, height } = thumb.getBoundingClientRect();
    const row = (y) => [6, 7, 8].map((x) => String(shot.at(Math.round(left) + x, Math.round(top + height / 2) + y)));
    expect([new Set(row(0)).size, new Set([...row(0), ...row(1)]).size]).to.eql([1, 2]);
  });

  it('inactive window', async () => {
    const [root, shot] = await still(
      '<aqua-window inactive style="width:200px;height:90px"></aqua-window>',
      'platinum',
    );
    expectMap(shot, root.$('aqua-window'), [10, 0], [...`5${'d'.repeat(20)}5`].join(' '));
    expectMap(shot, root.$('aqua-window'), [0, 40], '5dddd5');
  });

  it('tabs', async () => {
    const [root, shot] = await still(`<div style="background:#ddd">${tabs}</div>`, 'platinum');
    const [front, rear] = parts(root.$('aqua-tabs'), 'tab');
    expectMap(
      shot,
      front,
      [4, 0],
      'dddddd20000 dddd20bcccc ddd2bcfffff dd2bffeeeee dd0cfeeeeee d2bfee d0cfee d0cfee 2bfeee',
    );
    expectMap(shot, front, [-5, 17, 'right'], 'eb42d ed80d ed80d eeb40 eedb0 eeecc eeeef');
    expectMap(shot, rear, [-12, 0, 'right'], '00dddddddddd ba00dddddddd ddd80ddddddd cccb43dddddd cccca0dddddd');
    expectMap(shot, rear, [0, 18], 'd0cdc d0cdc 0adcc 00000 ccccc fffff eeeee');
  });

  it('menus', async () => {
    const root = await openMenu('platinum');
    const shot = await screenshot();
    const panel = part(root.$('aqua-menu'), 'menu');
    expectMap(shot, root.$('aqua-menu-bar'), [400, 0], [...`f${'d'.repeat(17)}90`].join(' '));
    expectMap(shot, root.$('aqua-menu'), [2, 0], [...`D${'E'.repeat(17)}F0`].join(' '));
    expectMap(shot, panel, [0, 16], '0DEE 0fdd 0fdd 0888 0fff 0fdd');
    expectMap(shot, panel, [-3, 8, 'right'], 'EF02');
    expectMap(shot, panel, [-3, -3, 'bottom right'], 'd902 9902 0002 2222');
  });

  it('sheet', async () => {
    const root = await mount(
      '<aqua-window style="height:200px"><aqua-sheet open label="S">Text</aqua-sheet></aqua-window>',
      'platinum',
    );
    const shot = await screenshot();
    const frame = part(root.$('aqua-sheet'), 'frame');
    expectMap(shot, frame, [0, 1], '0bbbb 0bfff 0bfdd');
    expectMap(shot, frame, [-4, -4, 'bottom right'], 'd9500 99500 55500 00000 00000');
  });
});

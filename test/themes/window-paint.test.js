/** The parts of windows, against values measured from Mac OS X 10.2 and Mac OS 8 and 9. */
import { engine } from '../support/input.js';
import { expect, mount, part } from '../support/page.js';
import { colourfulness, expectMap, expectRows, screenshot } from '../support/pixels.js';

const across = { across: true };
const content = (width, height) => `<div style="width:${width}px;height:${height}px"></div>`;

async function windowOf(attributes, inside = '', theme = 'aqua') {
  const root = await mount(
    `<div style="--stripes:var(--aqua-window-background)">
      <aqua-desktop style="height:340px;--aqua-desktop-background:#fff;--aqua-window-background:#fff">
        <aqua-window x="30" y="30" ${attributes}>${inside}</aqua-window>
      </aqua-desktop>
    </div>`,
    theme,
  );
  return [root.$('aqua-window'), await screenshot()];
}

describe('Aqua windows', () => {
  it('buttons, from side to side', async () => {
    const [window, shot] = await windowOf('width="300" height="100"', '<aqua-toolbar slot="toolbar"></aqua-toolbar>');
    expectRows(
      shot,
      window,
      [6, 12],
      'e4e4e4 d9d9d9 b2b2b2 792e2e c84234 e36a5c f47a6d fd887c fe978a fe9b8e fe988b fe8a7e f47b6d e76b5d ca4234 7b2e2e b2b2b2 d9d9d9 e4e4e4 e6e6e6 e6e6e6 e6e6e6 e4e4e4 d9d9d9 b2b2b2 96552e ea9c2b fbbc44 fecc53 fdd862 fee372 fee975 fee673 fedb65 fdcc53 fbc145 ee9e2b 99562e b2b2b2 d9d9d9 e4e4e4 e6e6e6 e6e6e6 e6e6e6 e4e4e4 d9d9d9 b2b2b2 2e622e 63ad2b 87ca48 97dc59 a5e569 b2f377 b8f67b b4f579 a7ea6b 98dc59 89cf4b 63ae2b 2e632e b2b2b2 d9d9d9 e4e4e4 e6e6e6 e6e6e6 e6e6e6',
      // WebKit draws the rim's shadow, which is less than a pixel wide, harder.
      { across: true, limit: engine === 'webkit' ? 10 : 7 },
    );
    expectRows(
      shot,
      window,
      [-19, 4, 'right'],
      'e8e8e8 dfdfdf 555555 f7f7f7 f4f4f4 d8d8d8 cacaca e0e0e0 f9f9f9 ffffff ffffff 3c3c3c 8f8f8f d3d3d3 efefed',
      { limit: engine === 'webkit' ? 9 : 6 },
    );
  });

  it('resize corner and an empty scroll bar', async () => {
    const [window, shot] = await windowOf('width="300" height="100" scrollbars="vertical"');
    expectRows(
      shot,
      window,
      [-15, 40, 'right'],
      'd4d4d4 d9d9d9 dedede e5e5e5 e9e9e9 efefef f3f3f3 f7f7f7 fafafa fcfcfc fdfdfd fdfdfd fbfbfb f8f8f8 f5f5f5',
      across,
    );
    expectRows(
      shot,
      window,
      [-15, -2, 'bottom right'],
      'd9d9d9 ffffff ffffff dadada 878787 e9e9e9 ffffff dadada 878787 e9e9e9 ffffff dadada 878787 e9e9e9 ffffff',
      across,
    );
    expectRows(
      shot,
      window,
      [-2, -15, 'bottom right'],
      'd9d9d9 ffffff ffffff dcdcdc 878787 e9e9e9 ffffff dcdcdc 878787 e9e9e9 ffffff dadada 878787 e9e9e9 ffffff',
    );
  });

  it('utility window', async () => {
    const [window, shot] = await windowOf(
      'kind="utility" no-minimize width="300" height="100" style="--aqua-window-background:var(--stripes)"',
    );
    expectRows(
      shot,
      window,
      [80, 0],
      'eeeeee ffffff eeeeee e6e6e6 eeeeee ffffff eeeeee e6e6e6 eeeeee ffffff eeeeee e6e6e6 eeeeee ffffff eeeeee 737373 ffffff eeeeee e6e6e6 eeeeee',
      { limit: 1 },
    );
    expectRows(
      shot,
      window,
      [30, 0],
      'eeeeee f0f0f0 b1b1b1 ededed e5e5e5 e4e4e4 e1e1e1 e6e6e6 f2f2f2 ffffff f4f4f4 c7c7c7 b6b6b6 e8e8e8 ececec',
    );
    expectRows(
      shot,
      window,
      [80, 0, 'bottom'],
      '7a7a7a 858585 959595 a7a7a7 bebebe d0d0d0 e0e0e0 ededed f6f6f6 fcfcfc',
    );
  });

  it('brushed metal', async () => {
    const [window, shot] = await windowOf('textured width="542" height="276"');
    expectRows(
      shot,
      window,
      [186, 0],
      'c0c0c0 f5f5f5 d5d5d5 c8c8c8 c4c4c4 c9c9c9 bfbfbf cacaca c3c3c3 bfbfbf c7c7c7 c3c3c3 c7c7c7 c0c0c0 c7c7c7 c6c6c6 c5c5c5 c4c4c4 c9c9c9 c7c7c7 c0c0c0 c3c3c3 c9c9c9 c5c5c5 c8c8c8 cdcdcd cacaca c4c4c4',
    );
    expectRows(
      shot,
      window,
      [15, 5],
      '080808 d6cccc f3e6e6 da9e9c c4554a d0574b e47264 f8877c fe9b8e ffa89c ffb8ab fdbcaf e9836f 2f2e2f 525252 7c7b7c 9e9d9e',
      { limit: 7 },
    );
    expectRows(
      shot,
      window,
      [-24, -7, 'bottom right'],
      'a9a9a9 a9a9a8 a9a8a9 313131 ececec d5d5d5 a7a7a6 313131 ececec d5d5d5 a6a6a7 313131 ececec d5d5d5 a5a5a5 313131 ececec d5d5d5 a3a4a3 a3a3a4 a3a4a4 9e9d9d 929292 a6a5a5',
      across,
    );
    expectRows(shot, window, [-40, -4, 'bottom right'], 'a0a0a0 a9a9a9 797979 323232');
  });

  it('the title bar of an inactive window lets a quarter of the desktop through', async () => {
    const root = await mount('<div style="background:#5b99c3"><aqua-window inactive></aqua-window></div>');
    expectRows(
      await screenshot(),
      root.$('aqua-window'),
      [200, 1],
      'd6e6f2 d7e7f2 cbdbe6 c7d7e2 cbdce6 d6e7f1 c8d7e2 c3d1db c7d5df d1dfe8 c6d4dd bfcdd6',
    );
  });
});

describe('Aqua scroll bars', () => {
  const view = `<aqua-scroll-view style="width:615px;height:326px">${content(677, 361)}</aqua-scroll-view>`;

  it('cap, scroller, track and arrows', async () => {
    const bar = part((await mount(view)).firstChild, 'scroll-bar');
    const shot = await screenshot();
    expectRows(
      shot,
      bar,
      [7, 0],
      'bdbdbd d7d7d7 dcdcdc e1e1e1 dfdfdf d4d4d4 676767 145cbb 2570cc 2f7bd2 3a83da 428be3 4991e6 4d96ea 4f96ea 4e97ec 4b96eb 5ba0ee 559beb 539bee 4e97eb 529aec 589dec 5ba2ef 5ea2ee 61a5f0 63a5ef 67a8f0 6cabf3 68aaf3 64a6f0 60a4ef 5ea2ee 5ba0ee 559beb 539bee 4e97eb 529aec 589dec 5ba2ef 5ea2ee 61a5f0 63a5ef 67a8f0',
    );
    expectRows(
      shot,
      bar,
      [0, 72],
      'ababab 0039b3 77a3de 92bbe6 8ebae7 84b4e9 4a91e3 5ea2ee 6fb2fd 81c4ff 90d4ff 9ae0ff 93d5ff 5c5c5c ababab',
      across,
    );
    expectRows(
      shot,
      bar,
      [0, 250],
      'b8b8b8 c0c0c0 c8c8c8 d3d3d3 dbdbdb e4e4e4 ebebeb f1f1f1 f6f6f6 fafafa fbfbfb fcfcfc f9f9f9 f4f4f4 efefef',
      across,
    );
    expectRows(
      shot,
      bar,
      [7, -51, 'bottom'],
      'f1f1f1 f1f1f1 f1f1f1 f1f1f1 f1f1f1 f1f1f1 f1f1f1 efefef eeeeee ececec e9e9e9 e4e4e4 e0e0e0 dadada d6d6d6 cecece c3c3c3 a8a8a8 898989 e1e1e1 e1e1e1 e1e1e1 e1e1e1 acacac 434343 434343 434343 434343 434343 e1e1e1 e1e1e1 e1e1e1 e1e1e1 e1e1e1 9e9e9e e1e1e1 e1e1e1 e1e1e1 e1e1e1 e1e1e1 434343 434343 434343 434343 434343 acacac dfdfdf dddddd dcdcdc d7d7d7 bdbdbd',
    );
  });

  it('the scroller is clear in an inactive window, and nearly gray in Graphite', async () => {
    const colour = async (theme, attributes) => {
      const thumb = part((await mount(view, theme, attributes)).firstChild, 'scroll-thumb');
      thumb.scrollIntoView();
      return colourfulness(await screenshot(), thumb, 7, 30);
    };
    expect(await colour('aqua', 'data-aqua-inactive')).to.be.below(3);
    expect(await colour('graphite')).to.be.within(10, 40);
  });
});

describe('Platinum windows', () => {
  const finder = () =>
    windowOf(
      'width="416" height="246" scrollbars="both" style="--aqua-scroll-arrows:together;--aqua-window-padding:0"',
      `<aqua-window-header slot="header"></aqua-window-header>${content(10, 785)}`,
      'platinum',
    );

  it('header', async () => {
    const [window, shot] = await finder();
    expectMap(shot, window, [4, 39], '90fdd 90fdd 90daa 90000');
    expectMap(shot, window, [407, 21], '0000f ffd0f dda0f');
  });

  it('scroller, with its grip and its shade on the track', async () => {
    const [window, shot] = await finder();
    expectMap(shot, window, [395, 42], '0000000000000000 0eBBBBBBBBBBBBC0 0BCCCCCCCCCCCCD0');
    expectMap(shot, window, [395, 55], '0BCCCCCCCCCCCCD0 0BCCeBBBBBBCCCD0 0BCCCEEEEEEECCD0');
    expectMap(
      shot,
      window,
      [395, 76],
      '0BCCCCCCCCCCCCD0 0CDDDDDDDDDDDDD0 0000000000000000 07777777777777c0 0788888888888bc0 078aaaaaaaaaabc0',
    );
  });

  it('arrows, an empty bar and the grow box', async () => {
    const [window, shot] = await finder();
    expectMap(
      shot,
      window,
      [395, 222],
      '0fddddddddddddb0fc 0fddddddddddddb0fc 0dbbbbbbbbbbbbb0fc 0000000000000000fc 0ffffffffffffffffc 0fcccccccccccccccc 0fcccccccccccccccc 0fcccccccffccccccc 0fccccccfc7ccccccc',
    );
    expectMap(shot, window, [363, 232], 'ee5eeeee8888eeeee8eeeee8888eeeee0fccccfc7cfc7ccccc');
  });

  it('an inactive window has empty bars and a blank grow box', async () => {
    const root = await mount(
      `<aqua-desktop style="--aqua-window-background:#fff"><aqua-window x="0" y="30" width="214" height="225" scrollbars="both"></aqua-window>
        <aqua-window x="300" y="30"></aqua-window></aqua-desktop>`,
      'platinum',
    );
    const shot = await screenshot();
    expectMap(
      shot,
      root.$('aqua-window'),
      [191, 203],
      'ff5ffffffffffffff5dddd55 __5555555555555555dddd55 ff5ddddddddddddddddddd55',
    );
    expectMap(
      shot,
      root.$('aqua-window'),
      [191, 218],
      'ff5ddddddddddddddddddd55 555ddddddddddddddddddd55 dddddddddddddddddddddd55',
    );
  });

  it('the frame of a palette', async () => {
    const root = await mount(
      '<aqua-window kind="utility" no-zoom style="width:52px;height:106px"></aqua-window>',
      'platinum',
    );
    const shot = await screenshot();
    expectMap(shot, root.firstChild, [48, 11], 'ff900 9d900 0e900');
    expectMap(shot, root.firstChild, [48, 102], '0e900 ee900 99900 00000 00000');
  });

  it('a scroller in Emerald', async () => {
    const root = await mount(
      `<aqua-scroll-view style="width:140px;height:40px">${content(900, 1)}</aqua-scroll-view>`,
      'platinum',
      'data-aqua-accent="emerald"',
    );
    expectRows(
      await screenshot(),
      part(root.firstChild, 'scroll-thumb'),
      [1, 0],
      `66ff99 ${'33cc66 '.repeat(12)}339966`,
      {
        limit: 1,
      },
    );
  });
});

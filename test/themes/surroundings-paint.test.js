/** What lies in and around windows, against values measured from Mac OS X 10.2 and Mac OS 9. */
import { engine, press, skipBecause } from '../support/input.js';
import { box, expect, inner, mount, part, parts, settle } from '../support/page.js';
import { expectMap, expectRows, screenshot } from '../support/pixels.js';

const across = { across: true };
const tiles = '<aqua-dock-item label="A" running></aqua-dock-item><aqua-dock-item label="B"></aqua-dock-item>';

async function still(markup, theme, properties) {
  const element = (await mount(markup, theme)).firstChild;
  Object.assign(element, properties);
  await settle();
  return [element, await screenshot()];
}

const table = (theme) =>
  still('<aqua-table style="width:400px;height:120px"></aqua-table>', theme, {
    columns: [
      { key: 'first', label: '', width: 100 },
      { key: 'name', label: '', width: 150 },
      { key: 'last', label: '' },
    ],
    sort: { key: 'name', direction: 'ascending' },
    items: [{ name: '' }],
  });

describe('Aqua', () => {
  it('toolbar, its separator and the window header', async () => {
    const [window, shot] = await still(`<aqua-window style="width:300px;height:150px">
      <aqua-toolbar slot="toolbar">
        <aqua-toolbar-item kind="separator"></aqua-toolbar-item><aqua-toolbar-item label="A"></aqua-toolbar-item>
      </aqua-toolbar>
      <aqua-window-header slot="header"></aqua-window-header>
    </aqua-window>`);
    expectRows(
      shot,
      window,
      [200, 70],
      'e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa a3a3a3 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa e9e9e9 fafafa ffffff fafafa a3a3a3',
      { limit: 1 },
    );
    expectRows(shot, window, [12, 25], 'fafafa 000000 fafafa ffffff 000000 e9e9e9 fafafa 000000', { limit: 1 });
  });

  it('table headers', async () => {
    const [element, shot] = await table();
    const [plain, sorted] = parts(element, 'header');
    expectRows(
      shot,
      plain,
      [50, 0],
      '9d9d9d ffffff f9f9f9 f4f4f4 f2f2f2 f2f2f2 f1f1f1 f1f1f1 e9e9e9 f0f0f0 f1f1f1 f3f3f3 f7f7f7 fafafa ffffff ffffff b2b2b2',
    );
    expectRows(
      shot,
      sorted,
      [50, 0],
      '004ec1 d0e2f5 afcfee 98c1e9 8ebbe8 8dbcea 8ab9e8 86baed 68a9ea 75b1ee 80bdf8 8ac5ff 91ccff 9cd7ff a9e8ff bbfcff 6693c0',
    );
    expectRows(
      shot,
      sorted,
      [-9, 0, 'right'],
      '004ec1 d0e2f5 afcfee 98c1e9 769cc1 465d74 445c73 425c76 335474 3a5876 3f5e7b 8ac5ff 91ccff 9cd7ff a9e8ff bbfcff 6693c0',
    );
  });

  it('splitter', async () => {
    const [view, shot] = await still('<aqua-split-view vertical style="width:610px;height:99px"></aqua-split-view>');
    expectRows(
      shot,
      part(view, 'splitter'),
      [236, 0],
      'afafaf f5f5f5 e2e2e2 dbdbdb e4e4e4 ebebeb f8f8f8 fefefe a2a2a2',
    );
    expectRows(
      shot,
      part(view, 'splitter'),
      [304, 0],
      'afafaf f5f5f5 858585 dbdbdb 868686 ebebeb 989898 fefefe a2a2a2',
    );
  });

  it('drawer', async () => {
    const [window] = await still(
      '<aqua-window style="width:200px;height:200px"><aqua-drawer slot="drawer" open extent="200"></aqua-drawer></aqua-window>',
    );
    const drawer = part(window.firstChild, 'drawer');
    await Promise.all(drawer.getAnimations().map(({ finished }) => finished));
    const settled = await screenshot();
    expectRows(
      settled,
      window,
      [376, 20],
      'ffffff ffffff c0c0c0 e5e5e5 ffffff ffffff 767676 a3a3a3 c2c2c2 dbdbdb dfdfdf dcdcdc e8e8e8 7c7c7c',
    );
    expectRows(
      settled,
      window,
      [276, -23, 'bottom'],
      'dddddd ececec f0f0f0 e6e6e6 cfcfcf ffffff ffffff e5e5e5 515151 585858 5f5f5f 686868 727272 7d7d7d 878787 949494 9f9f9f acacac b6b6b6 c1c1c1 cacaca d3d3d3 dbdbdb e3e3e3',
    );
    expectRows(
      settled,
      window,
      [391, 100],
      'c3c3c3 e6e6e6 eaeaea ececec ececec b8b8b8 ffffff ffffff e5e5e5 a1a1a1 adadad b7b7b7 c1c1c1 cbcbcb d3d3d3 dcdcdc e3e3e3 e9e9e9 efefef f3f3f3',
      across,
    );
  });

  it('Dock', async () => {
    const [desktop, shot] = await still(
      `<aqua-desktop style="height:120px;--aqua-desktop-background:#17387f"><aqua-dock tile-size="42">${tiles}</aqua-dock></aqua-desktop>`,
    );
    const dock = part(desktop.firstChild, 'dock');
    expect(box(dock).height).to.equal(52);
    expectRows(shot, dock, [2, -2], '16377e 132f6b 8a9bbe 7387b2', { limit: 3 });
    expectRows(shot, dock, [24, -5, 'bottom'], '000000 000000 000000 000000', { limit: 3 });
  });

  it('the Dock’s divider is a gap', async () => {
    if (engine === 'firefox') skipBecause('Firefox leaves backdrop filters out of screenshots');
    const [desktop, shot] = await still(
      `<aqua-desktop style="height:120px;--aqua-desktop-background:#2f639f"><aqua-dock>${tiles}<aqua-dock-item trash></aqua-dock-item></aqua-dock></aqua-desktop>`,
    );
    expectRows(shot, inner(desktop.firstChild, '.divider'), [-2, 10], '83a1c6 97b0ce 285387 98b1cf 83a1c6', {
      across: true,
      // WebKit's backdrop filter leaves one side of the gap a little darker.
      limit: engine === 'webkit' ? 6 : 2,
    });
  });

  it('assistant', async () => {
    const [assistant, shot] = await still('<aqua-assistant open><div></div><div></div></aqua-assistant>');
    const window = part(assistant, 'window');
    expect(box(window).width).to.equal(620);
    expectRows(
      shot,
      window,
      [510, 56],
      'eeeeee ffffff eeeeee e6e6e6 808080 ffffff f8f8f8 f5f5f5 f8f8f8 ffffff f8f8f8 f5f5f5',
      { limit: 2 },
    );
  });

  it('the focus ring of a list lies over its scroll bar and its selection', async () => {
    const root = await mount(
      '<button></button><aqua-list value="A" style="--aqua-focus-color:#f00"><aqua-option>A</aqua-option></aqua-list>',
    );
    root.firstChild.focus();
    await press('Tab');
    const shot = await screenshot();
    expectRows(shot, part(root.lastChild, 'field'), [1, 10], 'ff0000');
    expectRows(shot, part(root.lastChild, 'field'), [-2, 40, 'right'], 'ff0000');
  });

  it('the columns of a browser touch', async () => {
    const folder = { name: 'A', children: ['B'] };
    const [browser] = await still('<aqua-column-browser></aqua-column-browser>', 'aqua', {
      items: [folder],
      path: [folder],
    });
    const [first, second] = parts(browser, 'column').map(box);
    expect(second.left).to.equal(first.right);
  });
});

describe('Platinum', () => {
  it('table headers, and the shade of the sorted column below the last row', async () => {
    const [element, shot] = await table('platinum');
    const sorted = parts(element, 'header')[1];
    expectMap(shot, sorted, [-3, 0, 'right'], '5746fff 8a46fcc');
    expectMap(shot, sorted, [-3, 17, 'right'], '8a46fcc aa46c88 4445333 dddeeee');
    expectMap(shot, sorted, [-3, 37, 'right'], 'dddeeee fffffff dddeeee');
    expectMap(shot, sorted, [-3, 110, 'right'], 'dddeeee');
    expectMap(shot, sorted, [-11, 6, 'right'], '8880888 8888888 8800088');
  });

  it('a list keeps its highlight without focus, in rows of 18 pixels', async () => {
    const [list, shot] = await still('<aqua-list value="A"><aqua-option>A</aqua-option></aqua-list>', 'platinum');
    expectMap(shot, part(list, 'field'), [100, 0], [...`0${'B'.repeat(18)}f`].join(' '));
  });

  it('Control Strip', async () => {
    const [desktop, shot] = await still(
      `<aqua-desktop style="height:120px"><aqua-dock>${tiles}</aqua-dock></aqua-desktop>`,
      'platinum',
    );
    const tile = desktop.firstChild.lastChild;
    expectRows(
      shot,
      tile,
      [19, 10],
      'c0c0c0 c0c0c0 c0c0c0 000000 000000 000000 000000 c0c0c0 c0c0c0 a0a0a0 808080 000000',
      { across: true, limit: 1 },
    );
    expectRows(
      shot,
      tile,
      [23, -1],
      '000000 c0c0c0 ffffff c0c0c0 c0c0c0 c0c0c0 c0c0c0 c0c0c0 c0c0c0 000000 000000 000000 000000 000000 000000 c0c0c0 c0c0c0 c0c0c0 c0c0c0 c0c0c0 c0c0c0 a0a0a0 808080 000000',
      { limit: 1 },
    );
    expectMap(shot, tile, [-1, 7, 'right'], '00cffcccccc0f0cc00 00cfc5ccccc0ff0c80 00cfcccfccc0ff0c80');
  });

  it('the name of an icon on the desktop', async () => {
    const root = await mount('<aqua-desktop><aqua-icon-view></aqua-icon-view></aqua-desktop>', 'platinum');
    root.$('aqua-icon-view').items = ['Disk'];
    await settle();
    expectRows(await screenshot(), inner(root.$('aqua-icon-view'), '.words'), [1, 0], 'd0d0e1', { limit: 2 });
  });

  it('assistant', async () => {
    const [assistant, shot] = await still('<aqua-assistant open><div></div><div></div></aqua-assistant>', 'platinum');
    const window = part(assistant, 'window');
    expectMap(shot, window, [300, 21], '0 a f B');
    expectMap(shot, window, [300, 68], 'B C 5');
    expectMap(shot, window, [6, 68], 'afdd adaa 5555');
    expectMap(shot, window, [4, 316], '90afdd 90afdd 90adaa 907777 900000');
  });
});

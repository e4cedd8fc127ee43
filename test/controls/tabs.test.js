import { elementSuite } from '../support/element-suite.js';
import { click, pointOf, press } from '../support/input.js';
import {
  box,
  expect,
  expectFocus,
  inner,
  isShown,
  mount,
  part,
  parts,
  record,
  settle,
  themes,
  until,
} from '../support/page.js';

const tab = (name, more = '') => `<aqua-tab value="${name}" label="${name}" ${more}>Pane ${name}</aqua-tab>`;
const group = (attributes = '') =>
  `<aqua-tabs ${attributes}>${tab('a')}${tab('b')}${tab('c', 'disabled')}${tab('d')}</aqua-tabs>`;
const crowd = (attributes) =>
  `<aqua-tabs ${attributes}>${Array.from({ length: 20 }, (_, index) => tab(`Number ${index}`)).join('')}</aqua-tabs>`;

elementSuite('aqua-tabs', group(), {
  states: {
    'on the left': group('side="left" style="height:200px"'),
    crowded: crowd(''),
    inactive: group('data-aqua-inactive'),
  },
  metrics: [
    { part: 'tab', gel: { height: 23 }, bevel: { height: 21 } },
    { markup: group('size="small"'), part: 'tab', gel: { height: 20 }, bevel: { height: 15 } },
  ],
});
elementSuite('aqua-tab', group());

async function scene(markup = group(), ...rest) {
  const root = await mount(markup, ...rest);
  const tabs = root.$('aqua-tabs');
  const shown = () =>
    root
      .$$('aqua-tab')
      .filter(isShown)
      .map(({ value }) => value)
      .join();
  return {
    root,
    tabs,
    shown,
    events: record(tabs, 'input change', (event) => `${event.type} ${tabs.value} ${shown()}`),
  };
}

describe('<aqua-tabs>', () => {
  it('shows the clicked tab, and tells of it once', async () => {
    const { tabs, events } = await scene();
    for (const index of [1, 1, 2]) await click(parts(tabs, 'tab')[index]);
    expect(events).to.eql(['input b b', 'change b b']);
  });

  it('follows arrows, Home and End, past disabled tabs', async () => {
    const { tabs, shown } = await scene();
    tabs.focus();
    const visited = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End', 'ArrowDown']) {
      await press(key);
      visited.push(shown());
    }
    expect(visited.join('')).to.equal('bdadadd');
    expectFocus(part(tabs, 'selected-tab'));
    await press('Tab');
    expectFocus(part(tabs, 'pane'));
  });

  it('uses the arrows of its direction and side', async () => {
    const { tabs, shown } = await scene(group(), 'aqua', 'dir="rtl"');
    tabs.focus();
    await press('ArrowLeft');
    tabs.side = 'right';
    await press('ArrowDown');
    expect(shown()).to.equal('d');
  });

  for (const theme of themes) {
    it(`stands on each side in ${theme}`, async () => {
      const { tabs } = await scene(group('style="height:240px"'), theme);
      for (const [side, opposite] of [
        ['top', 'bottom'],
        ['bottom', 'top'],
        ['left', 'right'],
        ['right', 'left'],
      ]) {
        tabs.side = side;
        await settle();
        expect(box(part(tabs, 'tab'))[side]).to.be.closeTo(box(tabs)[side], 0.5);
        expect(box(part(tabs, 'tab'))[opposite]).to.be.closeTo(box(part(tabs, 'pane'))[side], 0.5);
      }
    });
  }

  it('keeps a value until its tab arrives, and shows a neighbour when it leaves', async () => {
    const { root, tabs, shown, events } = await scene(group('value="late"'));
    expect(shown()).to.equal('a');
    root.$('[value=b]').insertAdjacentHTML('beforebegin', tab('late'));
    await settle();
    expect(shown()).to.equal('late');
    root.$('aqua-tab[value=late]').remove();
    await settle();
    expect([shown(), tabs.value, events]).to.eql(['b', 'b', []]);
  });

  it('follows labels, icons and hidden tabs', async () => {
    const { root, tabs } = await scene();
    root.$('[value=a]').hidden = true;
    root.$('[value=b]').label = 'Bee';
    root.$('[value=b]').insertAdjacentHTML('beforeend', '<svg slot="icon"></svg>');
    await settle();
    expect(parts(tabs, 'tab').map((each) => each.textContent.trim())).to.eql(['Bee', 'c', 'd']);
    expect(box(part(tabs, 'selected-tab').querySelector('svg')).width).to.equal(16);
  });

  it('is independent of a group inside it', async () => {
    const { root, shown } = await scene(
      `<aqua-tabs><aqua-tab value="x" label="x">${group()}</aqua-tab>${tab('b')}</aqua-tabs>`,
    );
    root.$$('aqua-tabs')[1].focus();
    await press('ArrowRight');
    expect(shown()).to.equal('x,b');
  });

  for (const zoom of [1, 1.1, 1.25]) {
    it(`keeps too many tabs reachable at zoom ${zoom}`, async () => {
      const { tabs } = await scene(crowd(`style="width:300px;zoom:${zoom}"`));
      const [back, forward] = [inner(tabs, '.arrow.back'), inner(tabs, '.arrow:not(.back)')];
      // WebKit gives the boxes of zoomed elements in their own pixels, not the page's.
      const onPage = (element) => pointOf(element).map((along) => (along * 300 * zoom) / box(tabs).width);
      await until(() => isShown(forward) && back.disabled);
      for (let clicks = 0; clicks < 20 && !forward.disabled; clicks++) {
        await click(onPage(forward));
        await settle();
      }
      expect(forward.disabled).to.equal(true);
      await click(onPage(parts(tabs, 'tab').at(-1)));
      expect(tabs.value).to.equal('Number 19');
      await press('Home');
      await until(() => box(part(tabs, 'tab')).left >= box(tabs).left);
    });
  }
});

import { scrollFor, thumbIn } from '../../src/layout/scroll-bars/thumb.ts';
import { elementSuite } from '../support/element-suite.js';
import { click, drag, drive, hover, mouseDown, mouseUp, pointOf, press, type } from '../support/input.js';
import { box, expect, isShown, mount, part, parts, settle, until, wait } from '../support/page.js';
import { expectMap, screenshot } from '../support/pixels.js';
import { fc, holds } from '../support/property.js';

const view = (attributes = '', size = 'height:1000px') =>
  `<aqua-scroll-view style="width:200px;height:200px" ${attributes}><div style="${size}">Text</div></aqua-scroll-view>`;
const split = (attributes = '') =>
  `<aqua-split-view style="width:409px;height:209px" ${attributes}><p slot="start">A</p><p slot="end">B</p></aqua-split-view>`;

elementSuite('aqua-scroll-view', view('scrollbars="vertical"'), {
  metrics: [
    { part: 'scroll-bar', gel: { width: 15 }, bevel: { width: 15 } },
    { markup: view('scrollbars="vertical" size="small"'), part: 'scroll-bar', gel: { width: 11 } },
  ],
});
elementSuite('aqua-split-view', split());

async function scene(...rest) {
  const element = (await mount(...rest)).firstChild;
  await until(
    () =>
      part(element, 'scroll-thumb') &&
      box(part(element, 'scroll-thumb')).height &&
      box(part(element, 'scroll-thumb')).width,
  );
  return {
    element,
    viewport: element.viewport,
    thumb: part(element, 'scroll-thumb'),
    track: part(element, 'scroll-track'),
    arrows: parts(element, 'scroll-arrow'),
  };
}

describe('<aqua-scroll-view>', () => {
  it('follows the wheel', async () => {
    const { viewport, thumb, track } = await scene(view());
    await hover(viewport);
    for (const scrolled of [100, 200]) {
      await drive(['wheel', 100]);
      await until(() => viewport.scrollTop === scrolled);
    }
    await until(() => box(thumb).top > box(track).top + 5);
  });

  it('has a proportional thumb that follows the keys, and drags to the end', async () => {
    const { viewport, thumb, track } = await scene(view());
    expect(box(thumb).height / box(track).height).to.be.closeTo(0.2, 0.01);
    await drag(thumb, pointOf(thumb, 0, 300));
    expect(viewport.scrollTop).to.equal(800);
    viewport.focus();
    await press('Home');
    await until(() => box(thumb).top === box(track).top);
  });

  it('scrolls a line for an arrow, and pages until the thumb reaches the pointer', async () => {
    const { viewport, thumb, track, arrows } = await scene(view());
    await click(arrows[1]);
    expect(viewport.scrollTop).to.equal(16);
    await mouseDown(pointOf(track, 0, 30));
    expect(viewport.scrollTop).to.equal(200);
    await until(() => box(thumb).bottom > pointOf(track, 0, 30)[1]);
    await wait(200);
    await mouseUp();
    expect(viewport.scrollTop).to.be.below(800);
  });

  it('jumps when asked to', async () => {
    const { viewport, track } = await scene(view('track-click="jump"'));
    await click(track);
    expect(viewport.scrollTop).to.be.closeTo(400, 8);
  });

  for (const [theme, attributes, together] of [
    ['aqua', '', true],
    ['aqua', 'arrows="apart"', false],
    ['platinum', '', false],
    ['platinum', 'arrows="together"', true],
  ]) {
    it(`has its arrows ${together ? 'together' : 'apart'} in ${theme} ${attributes}`, async () => {
      const { arrows, track } = await scene(view(attributes), theme);
      expect(box(arrows[0]).top > box(track).top).to.equal(together);
    });
  }

  it('drags leftward right to left', async () => {
    const { viewport, thumb } = await scene(view('', 'width:1000px'), 'aqua', 'dir="rtl"');
    await drag(thumb, pointOf(thumb, -300, 0));
    expect(viewport.scrollLeft).to.equal(-800);
  });

  it('follows its content, in a text area too', async () => {
    const { element } = await scene(view());
    element.firstChild.style.height = '20px';
    await until(() => !part(element, 'scroll-bar'));
    const area = (await mount('<aqua-text-area></aqua-text-area>')).firstChild;
    area.focus();
    await type('a\nb\nc\nd');
    await until(() => part(area, 'scroll-bar') && isShown(part(area, 'scroll-bar')));
  });

  it('is painted as measured', async () => {
    const { element } = await scene(view(), 'platinum');
    const shot = await screenshot();
    expectMap(shot, part(element, 'scroll-bar'), [0, 120], '078aaaaaaaaaabc');
    expectMap(
      shot,
      part(element, 'scroll-bar'),
      [0, 5],
      '0fddddd00dddddb 0fdddd0000ddddb 0fddd000000dddb 0fdd00000000ddb',
    );
  });

  it('maps the thumb back to the same place', () =>
    holds(
      fc.integer({ min: 40, max: 900 }),
      fc.integer({ min: 1, max: 1e7 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (track, extra, share) => {
        const extent = { view: 300, content: 300 + extra, scrolled: share * extra };
        const { start, length } = thumbIn(track, extent);
        expect(start + length).to.be.at.most(track + 1e-9);
        expect(scrollFor(start, track, extent)).to.be.closeTo(extent.scrolled, 1e-3);
      },
    ));
});

describe('<aqua-split-view>', () => {
  it('moves its splitter by drag and keys, within limits', async () => {
    const element = (await mount(split())).firstChild;
    const splitter = part(element, 'splitter');
    await drag(splitter, pointOf(splitter, 50, 0));
    expect(box(element.firstChild).width).to.equal(250);
    splitter.focus();
    await press('End', 'ArrowLeft');
    await settle();
    expect([element.position, splitter.ariaValueNow]).to.eql([350, '88']);
  });
});

import { elementSuite } from '../support/element-suite.js';
import { click, doubleClick, hover, press } from '../support/input.js';
import { box, expect, isShown, mount, part, record, settle, themes } from '../support/page.js';
import { countDifferent, screenshot } from '../support/pixels.js';

const window = (attributes = '') =>
  `<aqua-window label="Notes" style="width:300px;height:150px" ${attributes}>Text</aqua-window>`;

elementSuite('aqua-window', window(), {
  standing: true,
  states: { 'inactive, modified and collapsed': window('inactive') + window('modified') + window('collapsed no-zoom') },
  metrics: [
    { part: 'title-bar', gel: { height: 23 }, bevel: { height: 22 } },
    { part: 'close-button', gel: { width: 13, height: 14 }, bevel: { width: 13, height: 13 } },
    { markup: window('collapsed'), gel: { height: 23 }, bevel: { height: 22 } },
  ],
});

describe('<aqua-window>', () => {
  for (const theme of themes) {
    it(`collapses, zooms and closes by its buttons in ${theme}`, async () => {
      const element = (await mount(window(), theme)).$('aqua-window');
      const events = record(element, 'aqua-open aqua-collapse aqua-zoom aqua-before-close aqua-close');
      await click(part(element, 'minimize-button'));
      expect(isShown(part(element, 'content'))).to.equal(false);
      await doubleClick(part(element, 'title'));
      expect(box(element).height).to.equal(150);
      await click(part(element, 'zoom-button'));
      expect(box(element).width).to.be.above(700);
      await click(part(element, 'close-button'));
      expect([isShown(element), element.open]).to.eql([false, false]);
      expect(events).to.eql(['aqua-collapse', 'aqua-collapse', 'aqua-zoom', 'aqua-before-close', 'aqua-close']);
    });

    it(`shows unsaved changes in ${theme}`, async () => {
      const element = (await mount(window(), theme)).$('aqua-window');
      const before = await screenshot();
      element.modified = true;
      expect(countDifferent(before, await screenshot())).to.be.within(9, 49);
    });
  }

  it('shows the glyphs of all three buttons when one is pointed at', async () => {
    const element = (await mount(window())).$('aqua-window');
    const opacity = () => getComputedStyle(part(element, 'zoom-button'), '::before').opacity;
    expect(opacity()).to.equal('0');
    await hover(part(element, 'close-button'));
    expect(opacity()).to.equal('1');
  });

  it('closes by keyboard, and centres and shortens its title', async () => {
    const element = (await mount(window())).$('aqua-window');
    const title = part(element, 'title');
    expect(box(title).left + box(title).width / 2).to.be.closeTo(box(element).left + 150, 1);
    element.label = 'A very long title '.repeat(9);
    await settle();
    expect(box(title).left).to.be.above(box(part(element, 'zoom-button')).right);
    expect(box(title).right).to.be.below(box(element).right);
    part(element, 'close-button').focus();
    await press('Space');
    expect(element.closed).to.equal(true);
  });
});

it('wraps text at its own width beside wider content, so that a long text is never measured unwrapped', async () => {
  const root = await mount(
    '<aqua-window label="W" style="width:300px;height:200px"><p>Text</p><div style="width:600px">Wide</div></aqua-window>',
  );
  expect(root.$('p').offsetWidth).to.be.within(200, 300);
});

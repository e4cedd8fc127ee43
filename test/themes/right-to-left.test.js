import { click, press } from '../support/input.js';
import { box, expect, focused, inner, mount, part } from '../support/page.js';

const arabic = (markup, theme) => mount(markup, theme, 'dir="rtl" lang="ar-u-nu-latn"');

/** The text of a clock's segments, from left to right. */
const segmentsOf = (clock) =>
  [...clock.shadowRoot.querySelectorAll('.segment')]
    .sort((a, b) => box(a).left - box(b).left)
    .map((segment) => segment.textContent.trim());

describe('right to left', () => {
  it('an Arabic date begins on the right, and Left Arrow goes on through it', async () => {
    const clock = (await arabic('<aqua-clock value="2002-08-24"></aqua-clock>')).$('aqua-clock');
    expect(segmentsOf(clock)).to.eql(['2002', '8', '24']);
    clock.focus();
    const start = box(focused()).left;
    await press('ArrowLeft', 'ArrowUp');
    expect(box(focused()).left).to.be.below(start);
    expect(clock.value).to.equal('2002-09-24');
  });

  it('a time runs left to right, with the Arabic word for the afternoon on its left', async () => {
    const root = await arabic('<aqua-clock type="time" value="16:21"></aqua-clock>');
    expect(segmentsOf(root.$('aqua-clock'))).to.eql(['م', '4', '21']);
  });

  it('a Hebrew date runs left to right', async () => {
    const root = await arabic('<aqua-clock lang="he" value="2002-08-24"></aqua-clock>');
    expect(segmentsOf(root.$('aqua-clock'))).to.eql(['24', '8', '2002']);
  });

  it('a shortcut keeps its distance from the label', async () => {
    const root = await arabic(
      '<aqua-menu label="M"><aqua-menu-item shortcut="Mod+S">Save</aqua-menu-item></aqua-menu>',
    );
    await click(part(root.$('aqua-menu'), 'title'));
    const item = root.$('aqua-menu-item');
    expect(box(part(item, 'label')).left - box(part(item, 'shortcut')).right).to.be.closeTo(18, 0.5);
  });

  it('Platinum’s toolbar button keeps its distance from the zoom box', async () => {
    const root = await arabic('<aqua-window><aqua-toolbar slot="toolbar"></aqua-toolbar></aqua-window>', 'platinum');
    const [pill, zoom] = ['.pill', '.zoom'].map((selector) => box(inner(root.$('aqua-window'), selector)));
    expect(pill.left - zoom.right).to.be.at.least(4);
  });

  it('a colour is written with its # in front', async () => {
    const root = await arabic('<aqua-color-panel open></aqua-color-panel>');
    const input = part(inner(root.$('aqua-color-panel'), 'aqua-text-field'), 'input');
    expect(getComputedStyle(input).direction).to.equal('ltr');
  });
});

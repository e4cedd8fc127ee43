import { box, expect, inner, mount } from '../support/page.js';
import { expectMap, screenshot } from '../support/pixels.js';

describe('right to left', () => {
  it('a Platinum pop-up button has its corners at the outer ends', async () => {
    const markup = '<aqua-popup-button style="width:100px"><aqua-option></aqua-option></aqua-popup-button>';
    const face = inner((await mount(markup, 'platinum', 'dir="rtl"')).firstChild, '.pop');
    const shot = await screenshot();
    expectMap(shot, face, [-4, 0, 'right'], '02ff fd0f dda2 dda0');
    expectMap(shot, face, [18, 0], '000000');
  });

  it('the Back icon points to the right', async () => {
    const whiteAt = async (dir, x) => {
      const icon = (await mount('<aqua-icon name="back"></aqua-icon>', 'platinum', `dir="${dir}"`)).firstChild;
      const { left, top } = box(icon);
      return Math.min(...(await screenshot()).at(Math.round(left) + x, Math.round(top) + 11)) > 240;
    };
    const seen = [];
    for (const dir of ['ltr', 'rtl']) for (const x of [14, 17]) seen.push(await whiteAt(dir, x));
    expect(seen).to.eql([true, false, false, true]);
  });
});

// What one engine once drew differently from the others.
import { box, expect, inner, mount, part, settle, until } from '../support/page.js';
import { screenshot } from '../support/pixels.js';

const darkest = (pixels) => Math.min(...pixels.map((pixel) => Math.max(...pixel)));
const row = (shot, x, y, length) => Array.from({ length }, (_, at) => shot.at(Math.round(x) + at, Math.round(y)));

describe('in every engine', () => {
  it('a sheet with a default button reaches below and beside its window', async () => {
    const root =
      await mount(`<aqua-window label="A" style="width:200px;margin:auto;--aqua-motion:0">Text<aqua-sheet label="B">
      <div style="width:300px;height:150px;background:#000"></div><aqua-button slot="buttons" default>OK</aqua-button>
      </aqua-sheet></aqua-window>`);
    void root.$('aqua-sheet').show();
    const shot = await screenshot();
    const { left, bottom } = box(root.$('aqua-sheet div'));
    expect(darkest(row(shot, left + 2, bottom - 2, 1))).to.be.below(40);
  });

  it('a combo box’s list is as tall as its items', async () => {
    const { firstChild: combo } = await mount(
      '<aqua-combo-box label="A"><aqua-option>B</aqua-option><aqua-option>C</aqua-option></aqua-combo-box>',
    );
    void combo.show();
    await until(() => inner(combo, ':popover-open [role=option]'));
    await settle();
    expect(box(inner(combo, ':popover-open')).height).to.be.within(38, 42);
  });

  it('the Control Strip starts in a corner', async () => {
    for (const [side, edges] of [
      ['bottom', ['left', 'bottom']],
      ['right', ['right', 'top']],
    ]) {
      const root = await mount(
        `<aqua-desktop style="height:200px"><aqua-dock side="${side}"><aqua-dock-item label="A"></aqua-dock-item></aqua-dock></aqua-desktop>`,
        'platinum',
      );
      const dock = root.$('aqua-dock');
      for (const edge of edges) expect(box(part(dock, 'dock'))[edge], `${side} ${edge}`).to.equal(box(dock)[edge]);
    }
  });

  it('a small Platinum icon has an outline on both sides', async () => {
    const icon = (await mount('<aqua-icon name="document" size="small"></aqua-icon>', 'platinum')).firstChild;
    const shot = await screenshot();
    const { x, y } = box(icon);
    for (const start of [0, 10]) expect(darkest(row(shot, x + start, y + 11, 6))).to.be.below(40);
  });

  it('an upright Platinum slider’s thumb has a black outline', async () => {
    const slider = (await mount('<aqua-slider vertical ticks="5" value="75"></aqua-slider>', 'platinum')).firstChild;
    const shot = await screenshot();
    const { x, y, height } = box(part(slider, 'thumb'));
    expect(darkest(row(shot, x - 1, y + height / 2, 3))).to.be.below(40);
  });
});

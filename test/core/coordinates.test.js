import { boxIn, offsetsIn, pointIn, viewportBox } from '../../src/core/coordinates.ts';
import { click } from '../support/input.js';
import { expect, mount } from '../support/page.js';

const surroundings = [
  '',
  'zoom:1.5',
  'zoom:0.75;scale:2',
  'scale:1.5 0.75',
  'transform:scale(-1,1)',
  'rotate:90deg',
  'zoom:1.25;rotate:30deg;transform:translate(10%,5px) skewX(10deg)',
];

/** A box with a small mark whose middle is at 30, 20, on a scrolled page. */
async function scene(style, attributes = '') {
  const root = await mount(`
    <div style="margin:100px;width:120px;${style}">
      <div id="box" ${attributes} style="position:relative;width:120px;height:80px;padding:0;border:0">
        <div id="mark" style="position:absolute;left:27px;top:17px;width:6px;height:6px"></div>
      </div>
    </div>
    <div style="height:2000px"></div>`);
  scrollTo(0, 20);
  return [root.$('#box'), root.$('#mark')];
}

async function expectMarkFound(box, mark) {
  const { x, y, width, height } = viewportBox(mark);
  let press;
  mark.onpointerdown = (event) => (press = event);
  await click([x + width / 2, y + height / 2]);
  expect(pointIn(box, press).x).to.be.closeTo(30, 1);
  expect(pointIn(box, press).y).to.be.closeTo(20, 1);
}

describe('coordinates', () => {
  for (const style of surroundings) {
    it(`find the pointer and its movements under "${style}"`, async () => {
      const [box, mark] = await scene(style);
      await expectMarkFound(box, mark);
      const from = viewportBox(mark);
      Object.assign(mark.style, { left: '67px', top: '5px' });
      const to = viewportBox(mark);
      const { x, y } = offsetsIn(box)({ x: to.x - from.x, y: to.y - from.y });
      expect(x).to.be.closeTo(40, 0.1);
      expect(y).to.be.closeTo(-12, 0.1);
    });
  }

  it('give the top layer the zoom around it, but not the transform', async () => {
    const [box, mark] = await scene('zoom:1.5;scale:0.5', 'popover="manual"');
    box.showPopover();
    await expectMarkFound(box, mark);
  });

  it('convert a box', async () => {
    const [box, mark] = await scene('zoom:2;scale:-1 0.5');
    expect(Object.values(boxIn(box, viewportBox(mark))).map(Math.round)).to.deep.equal([27, 17, 6, 6]);
  });

  it('stay finite for what is scaled to nothing', async () => {
    const [box] = await scene('scale:0');
    expect(offsetsIn(box)({ x: 3, y: 4 })).to.deep.equal({ x: 3, y: 4 });
  });
});

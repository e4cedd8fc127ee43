import { elementSuite } from '../support/element-suite.js';
import { click, drag, hover, mouseDown, mouseUp, pointOf, press } from '../support/input.js';
import { box, expect, inner, isShown, mount, part, parts, record, settle, until, wait } from '../support/page.js';

const slider = (attributes = '') =>
  `<aqua-slider aria-label="Level" value="0" style="width:215px" ${attributes}></aqua-slider>`;

elementSuite('aqua-slider', slider('ticks="3"'), {
  states: { 'labelled and disabled': slider('tick-labels="Slow|Fast"') + slider('disabled tick-labels="Low|High"') },
  metrics: [
    { gel: { height: 25 } },
    { markup: slider(), gel: { height: 15 } },
    {
      markup: slider('thumb="pointed"'),
      part: 'thumb',
      gel: { width: 15, height: 18 },
      bevel: { width: 15, height: 16 },
    },
    { markup: slider('size="small"'), part: 'thumb', gel: { width: 11, height: 12 } },
  ],
});
elementSuite('aqua-stepper', '<aqua-stepper aria-label="Copies" value="1"></aqua-stepper>', {
  states: {
    'with a field':
      '<aqua-text-field id="n" type="number" label="N" value="1"></aqua-text-field><aqua-stepper for="n"></aqua-stepper>',
  },
  metrics: [{ gel: { width: 13, height: 22 }, bevel: { width: 13, height: 23 } }],
});
elementSuite('aqua-progress', '<aqua-progress></aqua-progress>', {
  states: { determinate: '<aqua-progress value="0.4"></aqua-progress>' },
  metrics: [
    { gel: { height: 16 }, bevel: { height: 12 } },
    { markup: '<aqua-progress size="small"></aqua-progress>', gel: { height: 10 } },
  ],
});
elementSuite('aqua-spinner', '<aqua-spinner></aqua-spinner>', {
  metrics: [{ gel: { width: 16, height: 16 }, bevel: { width: 16 } }],
});
elementSuite('aqua-relevance', '<aqua-relevance value="0.5"></aqua-relevance>');

async function scene(markup, ...rest) {
  const root = await mount(markup, ...rest);
  const control = root.firstChild;
  return { root, control, events: record(root, 'input change', ({ type, target }) => `${type} ${target.value}`) };
}

describe('<aqua-slider>', () => {
  it('changes live in Aqua', async () => {
    const { control, events } = await scene(slider());
    const thumb = pointOf(part(control, 'thumb'));
    await mouseDown(thumb);
    await hover(pointOf(thumb, 100));
    await hover(pointOf(thumb, 400, 90));
    await mouseUp();
    expect(events).to.eql(['input 50', 'input 100', 'change 100']);
  });

  it('drags a ghost in Platinum', async () => {
    const { control, events } = await scene(slider(), 'platinum');
    const thumb = pointOf(part(control, 'thumb'));
    await mouseDown(thumb);
    // Half of the 190 pixels that the thumb travels: the track runs on beyond it.
    await hover(pointOf(thumb, 95));
    expect([isShown(inner(control, '.ghost')), pointOf(part(control, 'thumb')), events]).to.eql([true, thumb, []]);
    await mouseUp();
    expect(events).to.eql(['input 50', 'change 50']);
  });

  it('goes back on Escape', async () => {
    const { control } = await scene(slider());
    await mouseDown(control);
    await press('Escape');
    expect(control.value).to.equal('0');
  });

  it('snaps to ticks, and speaks their labels', async () => {
    const { control } = await scene(slider('tick-labels="Slow|Mid|Quick|Fast" snap max="1"'));
    await click(pointOf(parts(control, 'tick')[1], 12));
    expect(inner(control, 'input').ariaValueText).to.equal('Mid');
    expect(pointOf(part(control, 'thumb'))[0]).to.be.closeTo(pointOf(parts(control, 'tick')[1])[0], 1);
    await press('End');
    expect(control.valueAsNumber).to.be.closeTo(1, 1e-8);
  });

  it('rises upward when vertical, and leftward right to left', async () => {
    for (const [markup, attributes, offset] of [
      [slider('vertical'), '', [0, -300]],
      [slider(), 'dir="rtl"', [-300, 0]],
    ]) {
      const { root, control } = await scene(markup, 'aqua', attributes);
      root.style.marginTop = '200px';
      const thumb = pointOf(part(control, 'thumb'));
      await drag(thumb, pointOf(thumb, ...offset));
      expect(control.value).to.equal('100');
      root.hidden = true;
    }
  });

  it('keeps a value that was set before its range', async () => {
    const { control } = await scene(slider());
    Object.assign(control, { value: '500', max: '1000' });
    expect(control.value).to.equal('500');
  });
});

describe('<aqua-stepper>', () => {
  it('repeats while pressed, rests while the pointer is away, and does not drift', async () => {
    const { control, events } = await scene('<aqua-stepper step="0.1"></aqua-stepper>');
    await mouseDown(part(control, 'up'));
    await until(() => events.length >= 3);
    await hover([300, 300]);
    const count = events.length;
    await wait(250);
    await mouseUp();
    expect(events.slice(0, 3)).to.eql(['input 0.1', 'input 0.2', 'input 0.3']);
    expect(events.slice(count)).to.eql([`change ${control.value}`]);
  });

  for (const field of [
    '<input id="n" type="number" value="1" max="1.5" step="0.5">',
    '<aqua-text-field id="n" type="number" value="1" max="1.5" step="0.5"></aqua-text-field>',
  ]) {
    it(`steps ${field.split(' ')[0]}> within its limits`, async () => {
      const { root, events } = await scene(`${field}<aqua-stepper for="n"></aqua-stepper>`);
      await click(part(root.lastChild, 'up'));
      await click(part(root.lastChild, 'up'));
      expect(events).to.eql(['input 1.5', 'change 1.5']);
    });
  }
});

describe('indicators', () => {
  it('fill in proportion, within their limits', async () => {
    const { control } = await scene('<aqua-progress value="30" max="120"></aqua-progress>');
    expect(box(part(control, 'fill')).width).to.equal(40);
    control.value = 999;
    await settle();
    expect([control.position, part(control, 'track').ariaValueNow]).to.eql([1, '120']);
  });

  for (const tag of ['aqua-progress', 'aqua-spinner']) {
    it(`<${tag}> stops off screen`, async () => {
      const { root, control } = await scene(`<${tag}></${tag}>`);
      const [animation] = control.shadowRoot.getAnimations();
      expect(animation.playState).to.equal('running');
      root.style.translate = '0 -400px';
      await until(() => animation.playState === 'paused');
    });
  }
});

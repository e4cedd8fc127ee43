import { elementSuite } from '../support/element-suite.js';
import { click, hover, mouseDown, mouseUp, pointOf, press } from '../support/input.js';
import { expect, expectFocus, inner, isShown, mount, part, record, settle, until } from '../support/page.js';
import { countDifferent, screenshot } from '../support/pixels.js';

const radios = (
  attributes = '',
) => `<aqua-radio-group label="Size:" ${attributes}><aqua-radio value="s">Small</aqua-radio>
  <aqua-radio value="m" disabled>Medium</aqua-radio><aqua-radio value="l" checked>Large</aqua-radio></aqua-radio-group>`;
const bevels = (
  attributes = '',
) => `<aqua-bevel-group label="View:" ${attributes}><aqua-bevel-button value="a" checked>A</aqua-bevel-button>
  <aqua-bevel-button value="b">B</aqua-bevel-button></aqua-bevel-group>`;
const withMenu = (attributes = '') =>
  `<aqua-bevel-button ${attributes}>Tool<aqua-menu-item slot="menu">Lasso</aqua-menu-item></aqua-bevel-button>`;
const open = (element) => void element.show();

elementSuite('aqua-checkbox', '<aqua-checkbox checked>Bold</aqua-checkbox>', {
  states: {
    'mixed and disabled':
      '<aqua-checkbox indeterminate label="A"></aqua-checkbox><aqua-checkbox disabled>B</aqua-checkbox>',
  },
  metrics: [
    { gel: { height: 18 }, bevel: { height: 18 } },
    { part: 'box', gel: { width: 14, height: 13 }, bevel: { width: 12, height: 12 } },
    { markup: '<aqua-checkbox size="small">B</aqua-checkbox>', gel: { height: 16 }, bevel: { height: 16 } },
  ],
});
elementSuite('aqua-radio-group', radios(), {
  states: { 'required and disabled': radios('required') + radios('disabled') },
});
elementSuite('aqua-radio', radios(), {
  metrics: [{ part: 'box', gel: { width: 14, height: 14 }, bevel: { width: 12, height: 12 } }],
});
elementSuite('aqua-bevel-button', withMenu(), {
  states: {
    open,
    toggles:
      '<aqua-bevel-button behavior="toggle" checked>A</aqua-bevel-button><aqua-bevel-button behavior="toggle" indeterminate>B</aqua-bevel-button>',
  },
  metrics: [
    {
      markup: '<aqua-bevel-button aria-label="A"></aqua-bevel-button>',
      gel: { width: 20, height: 20 },
      bevel: { width: 20, height: 20 },
    },
  ],
});
elementSuite('aqua-bevel-group', bevels('joined'), { states: { toggling: bevels('behavior="toggle"') } });
elementSuite('aqua-disclosure', '<aqua-disclosure label="More">Text</aqua-disclosure>', {
  standing: true,
  states: { open, button: '<aqua-disclosure kind="button"></aqua-disclosure>' },
});

for (const tag of ['aqua-checkbox', 'aqua-radio']) {
  it(`<${tag}> is pressed, and darker, only while the pointer holds it`, async () => {
    const element = (await mount(`<${tag}>Label</${tag}>`)).firstChild;
    const state = () => [element.matches(':state(pressed)'), getComputedStyle(part(element, 'box')).filter !== 'none'];
    await mouseDown(element);
    expect(state()).to.eql([true, true]);
    await hover(pointOf(element, 0, 100));
    expect(state()).to.eql([false, false]);
    await hover(element);
    expect(state()).to.eql([true, true]);
    await mouseUp();
    expect(state()).to.eql([false, false]);
  });
}

describe('<aqua-checkbox>', () => {
  it('clicks once from its label or Space, and leaves the mixed state', async () => {
    const box = (await mount('<aqua-checkbox indeterminate>Bold text</aqua-checkbox>')).$('aqua-checkbox');
    const events = record(box, 'click input change', ({ type }) => `${type} ${box.checked}`);
    await click(part(box, 'label'));
    expect(box.indeterminate).to.equal(false);
    await press('Space');
    expect(events).to.eql(['click true', 'input true', 'change true', 'click false', 'input false', 'change false']);
  });

  it('goes back when its click is cancelled', async () => {
    const box = (await mount('<aqua-checkbox>Bold</aqua-checkbox>')).$('aqua-checkbox');
    box.addEventListener('click', (event) => event.preventDefault());
    await click(box);
    await settle();
    expect([box.checked, inner(box, 'input').checked]).to.eql([false, false]);
    box.click();
    expect(box.checked).to.equal(false);
  });

  it('lets a link in its label be followed', async () => {
    const root = await mount('<aqua-checkbox>I accept the <a href="#terms">terms</a></aqua-checkbox>');
    await click(root.$('a'));
    expect([location.hash, root.$('aqua-checkbox').checked]).to.eql(['#terms', false]);
  });

  for (const theme of ['aqua', 'platinum']) {
    it(`looks different in each state in ${theme}`, async () => {
      const box = (await mount('<aqua-checkbox></aqua-checkbox>', theme)).$('aqua-checkbox');
      const shots = [await screenshot()];
      for (const state of ['checked', 'indeterminate', 'disabled']) {
        box[state] = true;
        shots.push(await screenshot());
      }
      box.disabled = false;
      await mouseDown(box);
      shots.push(await screenshot());
      shots.forEach((shot, index) =>
        shots.slice(0, index).forEach((other) => expect(countDifferent(shot, other)).to.be.above(10)),
      );
    });
  }
});

describe('<aqua-radio-group>', () => {
  it('is one tab stop, and its arrows skip a disabled button', async () => {
    const root = await mount(`<input>${radios()}<input>`);
    root.$('input').focus();
    await press('Tab');
    expectFocus(root.$('[value=l]'));
    await press('ArrowUp', 'Tab');
    expect(root.$('aqua-radio-group').value).to.equal('s');
    expectFocus(root.$$('input')[1]);
  });

  it('tells valueless buttons apart, and ends the mixed state', async () => {
    const root = await mount(
      '<aqua-radio-group><aqua-radio indeterminate>A</aqua-radio><aqua-radio indeterminate>B</aqua-radio></aqua-radio-group>',
    );
    const events = record(root, 'input change');
    await click(root.$('aqua-radio'));
    await press('ArrowDown');
    expect(root.$$('aqua-radio').map(({ checked, indeterminate }) => [checked, indeterminate])).to.eql([
      [false, false],
      [true, false],
    ]);
    expect([events.length, root.$('aqua-radio-group').value]).to.eql([4, 'on']);
  });

  it('keeps a value until its button arrives', async () => {
    const group = (await mount(radios())).$('aqua-radio-group');
    group.value = 'xl';
    expect(group.value).to.equal('');
    group.insertAdjacentHTML('beforeend', '<aqua-radio value="xl">Huge</aqua-radio>');
    expect(group.lastChild.checked).to.equal(true);
  });
});

describe('<aqua-bevel-button>', () => {
  it('opens its menu at once', async () => {
    const root = await mount(withMenu());
    const chosen = record(root, 'aqua-select');
    await mouseDown(root.$('aqua-bevel-button'));
    await hover(root.$('aqua-menu-item'));
    await mouseUp();
    await until(() => chosen.length);
  });

  it('acts on a click, and opens its menu on a long press or Down Arrow', async () => {
    const button = (await mount(withMenu('long-press behavior="toggle"'))).$('aqua-bevel-button');
    await click(button);
    expect([button.checked, button.open]).to.eql([true, false]);
    await mouseDown(pointOf(button));
    await until(() => button.open);
    await mouseUp();
    expect([button.checked, button.open]).to.eql([true, true]);
    await press('Escape', 'ArrowDown');
    expect(button.open).to.equal(true);
  });

  it('takes the empty string that Vue gives for a bare `checked`, also in a radio group', async () => {
    const root = await mount(bevels());
    const last = root.firstChild.lastElementChild;
    last.checked = '';
    expect([last.checked, root.firstChild.value]).to.eql([true, last.value]);
  });

  it('toggles on its own in a toggle group', async () => {
    const root = await mount(bevels('behavior="toggle"'));
    await click(root.$('[value=b]'));
    expect(root.$$('aqua-bevel-button').map(({ checked }) => checked)).to.eql([true, true]);
  });
});

describe('<aqua-disclosure>', () => {
  it('opens by click and by arrow keys', async () => {
    const element = (await mount('<aqua-disclosure label="More"><p>Text</p></aqua-disclosure>')).$('aqua-disclosure');
    const toggles = record(element, 'toggle', () => element.open);
    await click(part(element, 'button'));
    expect(isShown(element.firstChild)).to.equal(true);
    element.focus();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(toggles).to.eql([true, false, true]);
  });
});

import { alert, confirm, progress, prompt, setSounds } from 'aqua-elements';
import { elementSuite } from '../support/element-suite.js';
import { atViewport, click, drag, drive, pointOf, press, type } from '../support/input.js';
import {
  box,
  expect,
  expectFocus,
  focused,
  inner,
  mount,
  part,
  record,
  settle,
  themes,
  until,
  wait,
  warningsOf,
} from '../support/page.js';
import { colourfulness, screenshot } from '../support/pixels.js';

const buttons = `<aqua-button slot="buttons" value="save" default>Save</aqua-button><aqua-button slot="buttons" value="cancel" cancel>Cancel</aqua-button>
  <aqua-button slot="buttons" value="drop" destructive>Don’t Save</aqua-button>`;
const dialog = (content = '<aqua-text-field label="Name:"></aqua-text-field>', attributes = '') =>
  `<aqua-dialog label="Save" ${attributes}>${content}${buttons}</aqua-dialog>`;
const warning = (attributes = '') =>
  `<aqua-alert message="Save?" ${attributes}>Changes will be lost.${buttons}</aqua-alert>`;
const tall = '<p>Line</p>'.repeat(60);
const open = (element) => void element.show();

elementSuite('aqua-dialog', dialog(), { states: { open, 'fixed and tall': dialog(tall, 'open fixed') } });
elementSuite('aqua-alert', warning(), {
  states: { open, 'as a sheet': `<aqua-window label="W">${warning('open kind="caution"')}</aqua-window>` },
});

async function scene(markup, theme) {
  const root = await mount(`<button id="opener">Open</button>${markup}`, theme);
  const layer = root.$('aqua-dialog,aqua-alert');
  root.$('#opener').focus();
  return {
    root,
    layer,
    result: layer.show(),
    frame: part(layer, 'frame'),
    button: (value) => root.$(`[value=${value}]`),
  };
}

describe('the ARIA dialog and alertdialog patterns', () => {
  for (const [name, markup, stops] of [
    ['dialog', dialog(), ['', 'drop', 'cancel', 'save']],
    ['alertdialog', warning(), ['save', 'drop', 'cancel']],
  ]) {
    it(`${name}: Tab goes round in the order drawn, and Shift+Tab goes back`, async () => {
      await scene(markup);
      const visited = [];
      for (const key of ['Tab', 'Shift+Tab']) {
        for (let count = 0; count < stops.length; count++) {
          visited.push(document.activeElement.value);
          await press(key);
        }
      }
      expect(visited).to.eql([...stops, stops[0], ...stops.slice(1).reverse()]);
    });

    it(`${name}: Escape closes it, and focus returns`, async () => {
      const { root, layer, result } = await scene(markup);
      expect(inner(layer, 'dialog').role ?? 'dialog').to.equal(name);
      await press('Escape');
      expect([await result, layer.returnValue]).to.eql(['cancel', 'cancel']);
      expectFocus(root.$('#opener'));
    });
  }
});

describe('<aqua-dialog>', () => {
  for (const theme of themes) {
    it(`orders and spaces its buttons in ${theme}`, async () => {
      const { button } = await scene(dialog(), theme);
      expect(box(button('save')).left - box(button('cancel')).right).to.be.closeTo(12, 0.1);
      expect(box(button('cancel')).left - box(button('drop')).right).to.be.at.least(23.9);
    });
  }

  it('stays open while its form is invalid, except for a button that discards', async () => {
    const { root, layer, button, result } = await scene(
      dialog('<form><aqua-text-field label="Name:" required></aqua-text-field></form>'),
    );
    await click(button('save'));
    expect(layer.open).to.equal(true);
    expectFocus(root.$('aqua-text-field'));
    button('drop').click();
    expect(await result).to.equal('drop');
  });

  it('closes for a form with method="dialog"', async () => {
    const { result } = await scene(
      '<aqua-dialog label="D"><form method="dialog"><input><aqua-button type="submit" value="go">Go</aqua-button></form></aqua-dialog>',
    );
    await press('Enter');
    expect(await result).to.equal('go');
  });

  it('moves by its title bar or by keys, and not off screen', async () => {
    const { layer, frame } = await scene(dialog());
    const { left, top } = box(frame);
    expect(top).to.be.closeTo((innerHeight - box(frame).height) / 3, 5);
    await drag(part(layer, 'title'), pointOf(part(layer, 'title'), 30, 20));
    await press('Control+Alt+ArrowLeft');
    expect([box(frame).left - left, box(frame).top - top]).to.eql([20, 20]);
    await drag(part(layer, 'title'), [1, 1]);
    expect([Math.round(box(frame).left), Math.round(box(frame).top)]).to.eql([0, 0]);
  });

  it('fits a phone, and scrolls what is too tall', () =>
    atViewport(320, 480, async () => {
      for (const markup of [dialog(tall), warning()]) {
        const { layer, frame, button } = await scene(markup);
        for (const element of [frame, button('save'), button('drop')]) {
          expect(box(element).left).to.be.at.least(0);
          expect(box(element).right).to.be.at.most(320);
          expect(box(element).bottom).to.be.at.most(480);
        }
        if (layer.localName === 'aqua-dialog') {
          await press('End');
          await until(() => part(layer, 'content').scrollTop > 500);
        }
        layer.close();
      }
    }));

  it('shows that a click outside is refused, and leaves the page as it is', async () => {
    const { root, frame } = await scene(`${dialog()}<div style="height:2000px"></div>`);
    const before = box(root).toJSON();
    await click([5, 5]);
    expect(frame.getAnimations()).to.have.length(1);
    await drive(['wheel', 200]);
    await wait(200);
    expect(box(root).toJSON()).to.eql(before);
    expectFocus(root.$('aqua-text-field'));
  });

  it('can be kept open against any number of Escapes', async () => {
    const { layer } = await scene('<aqua-dialog label="D">Text</aqua-dialog>');
    layer.addEventListener('aqua-before-close', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    expect([layer.open, inner(layer, 'dialog').open]).to.eql([true, true]);
  });

  it('is one of a stack, of which Escape closes exactly the top', async () => {
    const { root, layer } = await scene(
      dialog(
        `<input id="first"><aqua-dialog id="inner" label="Two"><aqua-popup-button><aqua-option>A</aqua-option></aqua-popup-button></aqua-dialog>`,
      ),
    );
    const closes = record(layer, 'aqua-close');
    void root.$('#inner').show();
    await press('Space');
    for (const [count, holder] of [
      [2, 'aqua-popup-button'],
      [1, '#first'],
      [0, '#opener'],
    ]) {
      await press('Escape');
      expect(root.$$('[open]')).to.have.length(count);
      expectFocus(root.$(holder));
    }
    expect(closes).to.have.length(1);
  });
});

describe('<aqua-alert>', () => {
  it('has the dimensions of figure 8-5', async () => {
    const { layer, frame, button } = await scene(warning().replace('Changes', 'Many words. '.repeat(20)));
    const [icon, message, informative, bar] = ['icon', 'message', 'informative', 'title-bar'].map((name) =>
      box(part(layer, name)),
    );
    const gaps = [
      icon.left - box(frame).left,
      icon.width,
      message.left - icon.right,
      message.top - bar.bottom,
      informative.top - message.bottom,
      box(button('save')).top - informative.bottom,
      box(frame).right - box(button('save')).right,
      box(frame).bottom - box(button('save')).bottom,
    ];
    expect(gaps.map(Math.round)).to.eql([24, 64, 16, 15, 8, 10, 24, 20]);
  });

  for (const attributes of ['', 'fixed']) {
    it(`is edged with red in Platinum (${attributes})`, async () => {
      const { frame } = await scene(warning(attributes), 'platinum');
      expect(colourfulness(await screenshot(), frame, 1, 40)).to.be.above(40);
    });
  }

  it('warns of a fifth button', async () => {
    expect((await warningsOf(() => mount(`<aqua-alert>${buttons}${buttons}</aqua-alert>`)))[0]).to.include('at most 4');
  });
});

describe('alert(), confirm(), prompt() and progress()', () => {
  afterEach(() => expect(document.querySelectorAll('body > aqua-alert').length).to.equal(0));

  it('resolve with what the user did', async () => {
    for (const [ask, keys, value] of [
      [() => alert('Done'), ['Enter'], undefined],
      [() => confirm('Sure?'), ['Enter'], true],
      [() => confirm('Sure?'), ['Escape'], false],
      [() => prompt('Name?', 'old'), ['n', 'Enter'], 'n'],
      [() => prompt('Name?', 'old'), ['Escape'], null],
    ]) {
      const result = ask();
      await press(...keys);
      expect(await result).to.equal(value);
    }
  });

  it('take the theme of the place where the user is, and can be a sheet', async () => {
    const root = await mount('<aqua-window><input></aqua-window>', 'platinum');
    root.$('input').focus();
    const result = alert('One');
    expect(box(focused()).width).to.equal(58);
    await press('Enter');
    await result;
    const sheet = prompt('Two', { window: root.$('aqua-window'), required: true });
    expect(inner(root.$('aqua-alert'), 'dialog').matches(':modal')).to.equal(false);
    await press('Enter');
    await type('x');
    await press('Enter');
    expect(await sheet).to.equal('x');
  });

  it('reject a wrong argument', async () => {
    for (const call of [() => alert({}), () => confirm('A', { window: document.body }), () => progress('A')]) {
      expect(await call().catch((error) => error)).to.be.instanceOf(TypeError);
    }
  });

  it('give the result of the work, or abort it', async () => {
    expect(await progress('Working', async () => 7)).to.equal(7);
    expect(await progress('Working', () => Promise.reject('broken')).catch(String)).to.equal('broken');
    let given;
    const result = progress('Working', (task) => new Promise(() => (given = task)), { stop: true }).catch(
      (error) => error.name,
    );
    given.update(0.5, 'Half');
    await settle();
    expect([document.querySelector('aqua-progress').position, document.activeElement.textContent]).to.eql([
      0.5,
      'Stop',
    ]);
    await press('Escape');
    expect([await result, given.signal.aborted]).to.eql(['AbortError', true]);
  });

  it('sound only when the page has turned sounds on', async () => {
    const { start } = OscillatorNode.prototype;
    let tones = 0;
    OscillatorNode.prototype.start = function () {
      tones++;
      start.call(this);
    };
    for (const on of [false, true]) {
      setSounds(on);
      const result = alert('Hello');
      expect(tones > 0).to.equal(on);
      await press('Enter');
      await result;
    }
    setSounds(false);
    OscillatorNode.prototype.start = start;
  });
});

import { elementSuite } from '../support/element-suite.js';
import {
  click,
  devtools,
  drive,
  hover,
  itWithDevtools,
  mouseDown,
  mouseUp,
  press,
  tap,
  type,
} from '../support/input.js';
import { box, expect, expectFocus, expectSame, mount, part, record, settle, until } from '../support/page.js';
import { colourfulness, screenshot } from '../support/pixels.js';

elementSuite('aqua-button', '<aqua-button default>OK</aqua-button>', {
  states: {
    'in every form': `<aqua-button disabled>No</aqua-button><aqua-button help></aqua-button>
      <aqua-button href="#a">Go</aqua-button><aqua-button aria-label="Add">+</aqua-button>
      <div data-aqua-inactive><aqua-button>Rear</aqua-button></div>`,
  },
  metrics: [
    { gel: { width: 69, height: 20 }, bevel: { width: 58, height: 20 } },
    { markup: '<aqua-button size="small">OK</aqua-button>', gel: { height: 17 }, bevel: { height: 17 } },
    {
      markup: '<p data-aqua-size="small"><aqua-button>OK</aqua-button></p>',
      gel: { height: 17 },
      bevel: { height: 17 },
    },
    { markup: '<aqua-button help></aqua-button>', gel: { width: 20, height: 20 }, bevel: { width: 20, height: 21 } },
  ],
});

const isPressed = (button) => button.matches(':state(pressed)');

describe('<aqua-button>', () => {
  it('clicks once for the mouse, Space, Enter, a label and click()', async () => {
    const root = await mount('<label for="b">Label</label><aqua-button id="b">OK</aqua-button>');
    const button = root.$('aqua-button');
    const clicks = record(button, 'click');
    await click(button);
    button.focus();
    await press('Space', 'Enter');
    await click(root.$('label'));
    button.click();
    expect(clicks).to.have.length(5);
  });

  itWithDevtools('touch input', 'clicks once for a tap', async () => {
    const button = (await mount('<aqua-button>OK</aqua-button>')).$('aqua-button');
    const clicks = record(button, 'click');
    await tap(button);
    await until(() => clicks.length);
    expect([clicks.length, isPressed(button)]).to.eql([1, false]);
  });

  it('does nothing while disabled, by itself or by a fieldset', async () => {
    const root = await mount(
      '<fieldset disabled><aqua-button>A</aqua-button><aqua-button disabled>B</aqua-button></fieldset>',
    );
    const clicks = record(root, 'click', (event) => event.target.textContent);
    for (const disabled of [true, false]) {
      root.$('fieldset').disabled = disabled;
      await settle();
      for (const button of root.$$('aqua-button')) {
        await click(button);
        button.click();
      }
    }
    expect(clicks).to.eql(['A', 'A']);
  });

  it('tracks the pointer out and back', async () => {
    const button = (await mount('<aqua-button>OK</aqua-button>')).$('aqua-button');
    const clicks = record(button, 'click');
    const states = [];
    for (const step of [
      () => mouseDown(button),
      () => hover([400, 300]),
      () => hover(button),
      () => hover([400, 300]),
      mouseUp,
    ]) {
      await step();
      states.push(isPressed(button));
    }
    expect(states).to.eql([true, false, true, false, false]);
    expect(clicks).to.eql([]);
  });

  it('gives up the default colour while another button is pressed', async () => {
    const [other, main] = (await mount('<aqua-button>A</aqua-button> <aqua-button default>B</aqua-button>')).$$(
      'aqua-button',
    );
    const coloured = async () => {
      const shot = await screenshot();
      return [other, main].map((button) => colourfulness(shot, button, 16, 9) > 40);
    };
    expect(await coloured()).to.eql([false, true]);
    await mouseDown(other);
    expect(await coloured()).to.eql([true, false]);
    await mouseUp();
    expect(await coloured()).to.eql([false, true]);
  });

  it('pulses only while on screen', async () => {
    const root = await mount('<aqua-button default>OK</aqua-button>');
    const [pulse] = root.$('aqua-button').shadowRoot.getAnimations();
    expect(pulse.playState).to.equal('running');
    root.style.translate = '0 -500px';
    await until(() => pulse.playState === 'paused');
  });

  it('grows with its text', async () => {
    const root = await mount('<aqua-button style="--aqua-font-system:30px/40px serif">A long label</aqua-button>');
    expect(box(root.$('aqua-button')).height).to.be.above(40);
  });

  it('is a link with href, unless disabled', async () => {
    const button = (await mount('<aqua-button href="#followed">Go</aqua-button>')).$('aqua-button');
    await click(button);
    expect(location.hash).to.equal('#followed');
    button.disabled = true;
    await settle();
    expect(part(button, 'button').matches('button:disabled')).to.equal(true);
  });

  it('names the Help button, and takes a name from outside', async () => {
    const root = await mount('<aqua-button help id="h"></aqua-button>');
    const inner = part(root.$('aqua-button'), 'button');
    expect(inner.ariaLabel).to.equal('Help');
    root.$('aqua-button').ariaLabel = 'About printing';
    await settle();
    expect(inner.ariaLabel).to.equal('About printing');
    const labelled = await mount('<label for="x">Add</label><aqua-button id="x">+</aqua-button>');
    expectSame(part(labelled.$('aqua-button'), 'button').ariaLabelledByElements[0], labelled.$('label'));
  });
});

describe('<aqua-button> in a form, beside a native button', () => {
  /** Runs a script on a form with each kind of button, and expects the same story. */
  async function compare(markup, script) {
    const stories = [];
    for (const tag of ['button', 'aqua-button']) {
      const root = await mount(markup.replaceAll('BUTTON', tag));
      const story = record(root, 'change reset');
      for (const button of root.$$(tag)) button.addEventListener('click', () => story.push(`click ${button.value}`));
      root.addEventListener('submit', (event) => {
        event.preventDefault();
        story.push(
          `submit ${event.submitter?.value} ${new URLSearchParams(new FormData(event.target, event.submitter))}`,
        );
      });
      await script(root, root.$$(tag));
      await settle();
      stories.push([...story, root.$('input')?.value, root.$$('*').length]);
      root.hidden = true;
    }
    expect(stories[1]).to.eql(stories[0]);
    return stories[1];
  }

  const submit = (value, more = '') => `<BUTTON type="submit" name="do" value="${value}" ${more}>${value}</BUTTON>`;
  const enter = async (root) => {
    root.$('input').focus();
    await type('x');
    await press('Enter');
  };

  it('sends only the pressed button', async () => {
    const story = await compare(
      `<form><input name="a" value="1">${submit('save')}${submit('drop')}</form>`,
      (_, buttons) => click(buttons[1]),
    );
    expect(story).to.include('submit drop a=1&do=drop');
  });

  it('is pressed by Enter in a native field', async () => {
    const story = await compare(
      `<form><input name="a"><input name="b">${submit('save')}${submit('drop')}</form>`,
      enter,
    );
    expect(story.slice(0, 3)).to.eql(['change', 'click save', 'submit save a=x&b=&do=save']);
  });

  it('blocks Enter while disabled', () => compare(`<form><input name="a">${submit('save', 'disabled')}</form>`, enter));

  it('validates, unless told not to', () =>
    compare(`<form><input required>${submit('save')}${submit('draft', 'formnovalidate')}</form>`, (_, buttons) =>
      buttons.forEach((button) => button.click()),
    ));

  it('does not submit when an ancestor cancels the click', () =>
    compare(`<form>${submit('save')}</form>`, (root, [button]) => {
      root.addEventListener('click', (event) => event.preventDefault());
      return click(button);
    }));

  it('resets', () =>
    compare('<form><input name="reset" value="a"><BUTTON type="reset">Reset</BUTTON></form>', (root, [button]) => {
      root.$('input').value = 'b';
      return click(button);
    }));

  it('belongs to the form that it names', async () => {
    const root = await mount('<form id="f"></form><aqua-button type="submit" form="f">Go</aqua-button>');
    const submits = record(root, 'submit', (event) => event.preventDefault());
    expectSame(root.$('aqua-button').form, root.$('form'));
    await click(root.$('aqua-button'));
    expect(submits).to.have.length(1);
  });

  it('does not submit without a type', async () => {
    const root = await mount('<form><aqua-button>Go</aqua-button></form>');
    const submits = record(root, 'submit', (event) => event.preventDefault());
    await click(root.$('aqua-button'));
    expect(submits).to.eql([]);
  });
});

describe('Return and Escape', () => {
  const buttons =
    '<input><textarea></textarea><aqua-button cancel>Cancel</aqua-button><aqua-button default>OK</aqua-button>';

  async function scene(markup = `<aqua-window label="W">${buttons}</aqua-window>`) {
    const root = await mount(markup);
    root.$('input').focus();
    return [
      root,
      record(root, 'click change', (event) => (event.type === 'click' ? event.target.textContent : 'change')),
    ];
  }

  for (const [name, markup] of [
    ['window', undefined],
    ['native dialog', `<dialog open>${buttons}</dialog>`],
  ]) {
    it(`press the default and cancel buttons of a ${name}`, async () => {
      const [root, log] = await scene(markup);
      await type('a');
      await press('Enter', 'Escape', 'Meta+.');
      expect(log).to.eql(['change', 'OK', 'Cancel', 'Cancel']);
      expectFocus(root.$('input'));
    });
  }

  it('highlight the button briefly', async () => {
    const [root] = await scene();
    const button = root.$('[default]');
    const states = record(button, 'click', () => isPressed(button));
    await press('Enter');
    expect(states).to.eql([true]);
    await until(() => !isPressed(button));
  });

  it('leave Return to a text area and to a focused button', async () => {
    const [root, log] = await scene();
    root.$('[cancel]').focus();
    await press('Enter');
    root.$('textarea').focus();
    await press('Enter');
    expect([log, root.$('textarea').value]).to.eql([['Cancel'], '\n']);
  });

  it('do not reach into another window, or out of the page flow', async () => {
    const [root, log] = await scene(
      `<aqua-window><input></aqua-window><aqua-window>${buttons}</aqua-window>${buttons}`,
    );
    await press('Enter', 'Escape');
    root.$$('input').at(-1).focus();
    await press('Enter', 'Escape');
    expect(log).to.eql([]);
  });

  it('ignore a held key, and a disabled button', async () => {
    const [root, log] = await scene();
    await drive(['keyDown', 'Enter'], ['keyDown', 'Enter'], ['keyUp', 'Enter']);
    root.$('[default]').disabled = true;
    await press('Enter');
    expect(log).to.eql(['OK']);
  });

  itWithDevtools('input method', 'belong to the input method while it composes', async () => {
    const [, log] = await scene();
    await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    for (const key of ['Enter', 'Escape'])
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    expect(log).to.eql([]);
  });
});

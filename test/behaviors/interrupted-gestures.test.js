import { alert, dragSource, dropTarget } from 'aqua-elements';
import { watchTimers } from '../combinations/leftovers.js';
import { drag, drive, hover, mouseDown, mouseUp, pointOf, press } from '../support/input.js';
import { box, expect, inner, mount, part, record, settle, until } from '../support/page.js';

let timers;
beforeEach(() => (timers = watchTimers()));
afterEach(() => {
  timers.stop();
  for (const each of document.querySelectorAll('body > aqua-alert')) each.close();
});

/** Lets a held press repeat, or become a long press, without the wait. */
async function hold() {
  for (let round = 0; round < 3; round++) await timers.runDue();
}

const interruptions = {
  disabled: (root) => (root.$('fieldset').disabled = true),
  'switched off by its group box': (root) => (root.$('aqua-group-box').disabled = true),
  removed: (root) => root.$('fieldset').remove(),
  hidden: (root) => (root.$('fieldset').hidden = true),
  'made inert': (root) => (root.$('fieldset').inert = true),
  'covered by an alert': () => void alert('Stop.'),
  'covered by a native dialog': (root) => root.$('dialog').showModal(),
  'covered by a sheet': (root) => void root.$('aqua-sheet').show(),
};

async function scene(markup) {
  const root = await mount(`
    <aqua-window label="W"><aqua-group-box><fieldset>${markup}</fieldset></aqua-group-box><aqua-sheet label="S"></aqua-sheet></aqua-window>
    <dialog></dialog>`);
  return [root, root.$('fieldset').firstElementChild];
}

const tall = 'style="width:200px;height:120px"';

for (const [how, interrupt] of Object.entries(interruptions)) {
  describe(`when ${how}`, () => {
    it('a stepper stops, and reports its change once', async () => {
      const [root, stepper] = await scene('<aqua-stepper aria-label="S"></aqua-stepper>');
      const changes = record(stepper, 'change');
      await mouseDown(part(stepper, 'up'));
      await hold();
      const { value } = stepper;
      expect(+value).to.be.above(1);
      interrupt(root);
      await hold();
      expect(stepper.value).to.equal(value);
      expect(changes).to.eql(['change']);
      await mouseUp();
      expect(changes).to.eql(['change']);
    });

    it('a slider lets go of the pointer', async () => {
      const [root, slider] = await scene('<aqua-slider aria-label="S" value="0"></aqua-slider>');
      const from = pointOf(part(slider, 'thumb'));
      await drive(['move', ...from], ['down'], ['move', ...pointOf(from, 30)]);
      const { value } = slider;
      const changes = record(slider, 'change');
      interrupt(root);
      await drive(['move', ...pointOf(from, 90)], ['up']);
      // What has gone is put back as it was. What is only blocked stays where the user brought it.
      const gone = /removed|hidden/.test(how);
      expect([slider.value, changes]).to.eql(gone ? ['0', []] : [value, ['change']]);
    });

    it('a button springs back, and a long press opens no menu', async () => {
      const [root, button] = await scene(
        '<aqua-bevel-button long-press>B<aqua-menu-item slot="menu">A</aqua-menu-item></aqua-bevel-button>',
      );
      let pressed;
      root.addEventListener('pointerdown', () => ((pressed = button.matches(':state(pressed)')), interrupt(root)));
      await mouseDown(button);
      await hold();
      expect([pressed, button.open]).to.eql([true, false]);
      await mouseUp();
      expect(button.matches(':state(pressed)')).to.equal(false);
    });
  });
}

describe('under an alert', () => {
  it('a scroll arrow stops', async () => {
    const [, view] = await scene(`<aqua-scroll-view ${tall}><div style="height:9000px"></div></aqua-scroll-view>`);
    await mouseDown(inner(view, '.vertical .ahead'));
    await hold();
    const { scrollTop } = view.viewport;
    void alert('Stop.');
    await hold();
    expect(scrollTop).to.be.above(0);
    expect(view.viewport.scrollTop).to.equal(scrollTop);
  });

  it('a window stays where it was brought, and Escape is for the alert', async () => {
    const root = await mount(
      '<aqua-desktop style="height:400px"><aqua-window label="W" x="20" y="20" width="200"></aqua-window></aqua-desktop>',
    );
    const window = root.$('aqua-window');
    const from = pointOf(part(window, 'title'));
    await drive(['move', ...from], ['down'], ['move', ...pointOf(from, 30)]);
    const answer = alert('Stop.');
    await drive(['move', ...pointOf(from, 90)]);
    await press('Escape');
    await answer;
    expect([window.x, window.matches(':state(dragging)')]).to.eql([50, false]);
  });
});

describe('drag and drop', () => {
  async function cards(inside = 'Card') {
    const root = await mount(
      `<div id="card" tabindex="0" style="width:200px">${inside}</div><p id="tray" tabindex="0">Tray</p>`,
    );
    const [card, tray, log] = [root.$('#card'), root.$('#tray'), []];
    dragSource(card, { items: () => ['card'], ended: (drop) => log.push(drop ? 'moved' : 'none') });
    dropTarget(tray, { accepts: () => !tray.full, drop: ({ items }) => log.push(...items) });
    return { root, card, tray, log };
  }
  const carry = (from, to) => drive(['move', ...pointOf(from)], ['down'], ['move', ...pointOf(to), 2]);

  it('drops nothing once an alert is up', async () => {
    const { card, tray, log } = await cards();
    await carry(card, tray);
    void alert('Stop.');
    await until(() => !document.querySelector('.drag-image'));
    await mouseUp();
    expect([log, tray.hasAttribute('data-aqua-drop-target')]).to.eql([['none'], false]);
  });

  it('asks the target again while the pointer rests', async () => {
    const { card, tray, log } = await cards();
    await carry(card, tray);
    expect(tray.hasAttribute('data-aqua-drop-target')).to.equal(true);
    tray.full = true;
    await until(() => !tray.hasAttribute('data-aqua-drop-target'));
    await mouseUp();
    expect(log).to.eql(['none']);
  });

  it('goes on when the page hides what is carried', async () => {
    const { card, tray, log } = await cards();
    await carry(card, tray);
    card.hidden = true;
    await settle();
    await hover(tray);
    await mouseUp();
    expect(log).to.eql(['card', 'moved']);
  });

  it('by keys leaves Return to an alert', async () => {
    const { card, log } = await cards();
    card.focus();
    await press('Alt+Enter');
    const answer = alert('Stop.');
    await press('Enter');
    await answer;
    expect(log).to.eql(['none']);
  });

  it('is begun by the innermost source alone', async () => {
    const { root, tray, log } = await cards('<b>Clip</b>');
    dragSource(root.$('b'), { items: () => ['clip'] });
    await drag(root.$('b'), tray);
    expect(log).to.eql(['clip']);
  });

  for (const control of [
    '<input value="Text">',
    '<input type="range">',
    '<aqua-slider aria-label="S"></aqua-slider>',
  ]) {
    it(`leaves ${control} its own drag`, async () => {
      const { card, tray, log } = await cards(control);
      await drag(card.firstElementChild, tray);
      expect(log).to.eql([]);
    });
  }

  it('leaves a checked radio button in the source checked', async () => {
    const { root, card, tray } = await cards('<input type="radio" name="r" checked>');
    await drag(card, tray);
    expect(root.$('input').checked).to.equal(true);
  });
});

describe('a draggable element keeps its own drag', () => {
  const draggable = '<div draggable="true" style="width:80px;height:16px">Mine</div>';
  const holders = {
    'a drag source': async () => {
      const root = await mount(`<div>${draggable}</div>`);
      dragSource(root.firstElementChild, { items: () => ['outer'] });
      return root;
    },
    'a textured window': () =>
      mount(
        `<aqua-desktop style="height:300px"><aqua-window textured label="W" x="20" y="20">${draggable}</aqua-window></aqua-desktop>`,
      ),
    "a table's cell": async () => {
      const root = await mount('<aqua-table label="T" multiple draggable-items></aqua-table>');
      const render = () => document.createRange().createContextualFragment(draggable).firstChild;
      root.$('aqua-table').columns = [{ key: 'name', label: 'Name', render }];
      root.$('aqua-table').items = [{ name: 'A' }];
      await settle();
      return root;
    },
  };
  for (const [name, build] of Object.entries(holders)) {
    it(`in ${name}`, async () => {
      const root = await build();
      const own = root.$('[draggable]') ?? inner(root.$('aqua-table'), '[draggable]');
      const before = box(own).x;
      const refused = [];
      // Drivers differ in how they end a native drag, so none is let begin.
      own.addEventListener('dragstart', (event) => (refused.push(event.defaultPrevented), event.preventDefault()));
      await drive(['move', ...pointOf(own)], ['down'], ['move', ...pointOf(own, 40), 4]);
      await until(() => refused.length);
      expect([refused[0], box(own).x, document.querySelector('.drag-image')]).to.eql([false, before, null]);
    });
  }
});

describe('new children', () => {
  it('leave a tile of the Dock under the pointer that drags it', async () => {
    const tiles = [...'ABC'].map((label) => `<aqua-dock-item label="${label}"></aqua-dock-item>`).join('');
    const root = await mount(`<aqua-desktop style="height:300px"><aqua-dock>${tiles}</aqua-dock></aqua-desktop>`);
    const [first, second, third] = root.$$('aqua-dock-item');
    await drive(['move', ...pointOf(second)], ['down'], ['move', ...pointOf(second, 8)]);
    first.remove();
    await settle();
    await drive(['move', ...pointOf(third, 20)], ['up']);
    expect(root.$('aqua-dock').order).to.eql(['C', 'B']);
  });
});

// A sandboxed frame has a process of its own, as one from another site has.
for (const sandbox of ['', 'sandbox']) {
  describe(`a release over ${sandbox ? 'a sandboxed' : 'a'} frame`, () => {
    async function releaseOverFrame(markup, handleOf = (element) => element) {
      const root = await mount(`<div style="display:flex">${markup}<iframe title="F" ${sandbox}></iframe></div>`);
      const [element, frame] = root.firstElementChild.children;
      await new Promise((onload) => Object.assign(frame, { onload, srcdoc: 'Frame' }));
      await settle();
      const events = record(element, 'change aqua-resize');
      await mouseDown(handleOf(element));
      await drive(['move', ...pointOf(frame), 2], ['up']);
      return [element, events];
    }

    it('stops a stepper', async () => {
      const [stepper, events] = await releaseOverFrame('<aqua-stepper aria-label="S"></aqua-stepper>', (it) =>
        part(it, 'up'),
      );
      await until(() => events.length);
      const { value } = stepper;
      await hold();
      expect([stepper.value, timers.names()]).to.eql([value, []]);
    });

    it('lets a button spring back', async () => {
      const [button] = await releaseOverFrame('<aqua-button>B</aqua-button>');
      await until(() => !button.matches(':state(pressed)') && !timers.names().length);
    });

    it("ends a slider's drag", async () => {
      const [slider, events] = await releaseOverFrame('<aqua-slider aria-label="S"></aqua-slider>', (it) =>
        part(it, 'thumb'),
      );
      await until(() => events.length);
      expect([slider.value, events]).to.eql(['100', ['change']]);
    });

    it("ends a window's drag that went straight onto it", async () => {
      const root = await mount(`
        <aqua-desktop style="height:500px"><aqua-window label="W" x="20" y="20"><iframe title="F" ${sandbox}></iframe></aqua-window></aqua-desktop>`);
      const [window, frame] = [root.$('aqua-window'), root.$('iframe')];
      await new Promise((onload) => Object.assign(frame, { onload, srcdoc: 'Frame' }));
      await settle();
      const from = pointOf(part(window, 'title'));
      await drive(
        ['move', ...from],
        ['down'],
        ['move', ...pointOf(from, 0, 80)],
        ['move', ...pointOf(from, 0, 90)],
        ['up'],
      );
      await until(() => window.y === 110);
    });
  });
}

// Windows with other people's content, on phones, under zoom, and after a morph or a clone.
import { click, drag, drive, mouseDown, mouseUp, hover, pointOf, press, type } from '../support/input.js';
import {
  box,
  expect,
  expectFocus,
  expectSame,
  inner,
  isShown,
  mount,
  part,
  record,
  settle,
  themes,
  until,
} from '../support/page.js';
import { desktopOf, dock, frameOf, scene, titleOf, window } from './scene.js';

const prose = '<p>A paragraph of plain text, long enough to wrap in a narrow window.</p>';
const at = (x, y) => `x="${x}" y="${y}"`;
const phone = async (content) => {
  const root = await mount(`<aqua-desktop style="width:360px;height:500px">${content}</aqua-desktop>`);
  await settle();
  return root;
};

describe('real text', () => {
  const text = `<h1>A heading long enough to wrap twice</h1><p>${'Long'.repeat(30)}</p>`;
  for (const theme of themes) {
    it(`wraps without overprinting in every container in ${theme}`, async () => {
      const root = await mount(
        `<div style="width:260px"><aqua-window>${text}<aqua-drawer open>${text}</aqua-drawer></aqua-window>
        <aqua-tabs><aqua-tab label="A">${text}</aqua-tab></aqua-tabs><aqua-group-box label="A">${text}</aqua-group-box>
        <aqua-window><aqua-sheet label="A" open>${text}</aqua-sheet></aqua-window>
        <div style="font:var(--aqua-font-system);overflow-wrap:break-word">${text}</div></div>`,
        theme,
      );
      for (const heading of root.$$('h1')) {
        const { fontSize, lineHeight } = getComputedStyle(heading);
        expect(parseFloat(lineHeight)).to.be.above(parseFloat(fontSize));
      }
      const spilling = root.$$('p').filter((line) => line.scrollWidth > line.clientWidth + 1 || box(line).width > 560);
      expect(spilling.map((line) => line.parentElement.localName)).to.eql([]);
    });
  }

  it('wraps at the window beside something wider, which brings a scroll bar whenever it comes', async () => {
    const { a } = await scene(window('a', '', `${prose}<pre>short</pre>`));
    a.querySelector('pre').firstChild.data = 'wide '.repeat(40);
    await until(() => inner(a, '.bar.horizontal'));
    expect(box(a.querySelector('p')).right).to.be.below(box(a).right);
  });

  it('scrolls a wide table inside the frame of a tab or a group box', async () => {
    const table = '<table width="600"><tr><td>Cell</td></tr></table>';
    const root = await mount(
      `<div style="width:260px"><aqua-tabs><aqua-tab label="A">${table}</aqua-tab></aqua-tabs>
      <aqua-group-box label="A">${table}</aqua-group-box></div>`,
    );
    expect(root.firstChild.scrollWidth).to.be.below(265);
    for (const { assignedSlot } of root.$$('table')) expect(assignedSlot.scrollWidth).to.be.above(600);
  });

  it('starts with a scroll bar only where the text still needs one', async () => {
    const { desktop } = await scene('');
    desktop.innerHTML =
      window('long', '', prose.repeat(9)) + window('tiny', '', `<div style="font-size:1px">${prose.repeat(9)}</div>`);
    const bars = () => [...desktop.children].map((each) => !!inner(each, '.bar.vertical'));
    expect(bars()).to.eql([true, true]);
    await settle();
    expect(bars()).to.eql([true, false]);
  });
});

describe('a window that has just opened', () => {
  const long = prose.repeat(20);
  const contents = {
    'plain text': long,
    'a scroll view': `<aqua-scroll-view style="height:80px">${long}</aqua-scroll-view>`,
    'a box that scrolls': `<div style="height:80px;overflow:auto">${long}</div>`,
    'a button in its header': `<aqua-window-header slot="header"><button>Edit</button></aqua-window-header>${long}`,
  };
  for (const [name, content] of Object.entries(contents)) {
    it(`scrolls by keys with ${name}`, async () => {
      const { a } = await scene(window('a', 'closed', content));
      void a.show();
      await settle();
      const { top } = box(a.querySelector('p'));
      await press('PageDown');
      await until(() => box(a.querySelector('p')).top < top);
    });
  }

  it('does so in the flow of a page, and gives focus back as it closes', async () => {
    const root = await mount(`<button>Read</button><aqua-window closed style="height:150px">${long}</aqua-window>`);
    const element = root.$('aqua-window');
    root.$('button').focus();
    void element.show();
    await press('End');
    await until(() => part(element, 'content').scrollTop > 100);
    element.close();
    expectFocus(root.$('button'));
  });

  it('has the frame of a theme that was chosen in the same task', async () => {
    const tabs = '<aqua-tabs><aqua-tab label="A">a</aqua-tab><aqua-tab label="B">b</aqua-tab></aqua-tabs>';
    const { root, b } = await scene(`${window('a')}<aqua-window id="b" label="b" closed>${tabs}</aqua-window>`);
    expect(getComputedStyle(b.firstChild).display).to.equal('grid');
    root.dataset.aquaTheme = 'platinum';
    void b.show();
    await until(() => getComputedStyle(part(b, 'frame')).boxShadow === 'none');
  });
});

describe('a press in a rear window', () => {
  const pair = (content, theme) => scene(window('a', at(10, 10), content) + window('b', at(400, 10)), theme);

  it('puts the caret in a rich editor', async () => {
    const { a, editor } = await pair('<div id="editor" contenteditable><p>one</p></div>');
    await click(editor.firstChild);
    await type('!');
    expect([a.active, editor.textContent]).to.eql([true, 'one!']);
  });

  it('may drag what is draggable, but does not click it', async () => {
    const { a, card } = await pair('<div id="card" draggable="true">Card</div>');
    const events = record(card, 'mousedown click');
    await click(card);
    expect([a.active, events]).to.eql([true, ['mousedown']]);
  });

  for (const name of ['close-button', 'zoom-button', 'minimize-button', 'grow-box']) {
    it(`only activates it where Platinum has left the ${name} blank`, async () => {
      const { a } = await pair('', 'platinum');
      await drag(part(a, name), pointOf(part(a, name), name === 'grow-box' ? 20 : 0));
      expect([a.active, a.open, ...frameOf(a)]).to.eql([true, true, 10, 10, 240, 160]);
    });
  }
});

describe('on a phone', () => {
  it('a control that does not fit the toolbar is brought in from its menu', async () => {
    const buttons = [...'ABCDE'].map((name) => `<aqua-toolbar-item label="Command ${name}"></aqua-toolbar-item>`);
    const root = await phone(
      `<aqua-window width="360" height="300"><aqua-toolbar>${buttons.join('')}
      <aqua-toolbar-item><input aria-label="Find" style="width:500px"></aqua-toolbar-item></aqua-toolbar></aqua-window>`,
    );
    const [toolbar, field] = [root.$('aqua-toolbar'), root.$('input')];
    const more = inner(toolbar, '.more');
    await until(() => !isShown(field));
    await click(more);
    expect(more.lastElementChild.textContent.trim()).to.equal('Find');
    await click(more.lastElementChild);
    await until(() => document.activeElement === field);
    await settle();
    expect(box(field).right).to.be.below(box(more).left + box(more).width / 3);
    expect(more.querySelectorAll('aqua-menu-item')).to.have.length(5);
  });

  it('a window gives way to its drawer, and takes the room back', async () => {
    const root = await phone(window('a', 'width="360" height="200"', '<aqua-drawer extent="150">In</aqua-drawer>'));
    root.$('aqua-drawer').open = true;
    await until(() => frameOf(root.$('#a'))[2] === 210);
    root.$('aqua-drawer').open = false;
    await until(() => frameOf(root.$('#a'))[2] === 360);
  });
});

for (const style of ['zoom:0.5', 'scale:0.5;transform-origin:0 0']) {
  describe(`a desktop under ${style}`, () => {
    it('opens a drawer on the side that has room, and keeps a tall sheet inside', async () => {
      const content = '<aqua-drawer></aqua-drawer><aqua-sheet label="A"><div style="height:900px"></div></aqua-sheet>';
      const root = await mount(`<div style="${style}">${desktopOf(window('a', at(220, 200), content))}</div>`);
      const [drawer, sheet] = [root.$('aqua-drawer'), root.$('aqua-sheet')];
      root.$('#a').x = 250;
      void drawer.show();
      void sheet.show();
      await settle();
      expect(inner(drawer, '.slot').className).to.contain('right');
      await until(() => !part(sheet, 'frame').getAnimations().length);
      expect(box(part(sheet, 'frame')).bottom).to.be.closeTo(box(root.$('#desktop')).bottom, 2);
    });

    it('minimizes a window into its tile', async () => {
      const root = await mount(`<div style="${style}">${desktopOf(window('a') + dock())}</div>`);
      const frame = part(root.$('#a'), 'frame');
      root.$('#a').minimize();
      const effect = frame.getAnimations().find(({ transitionProperty }) => !transitionProperty);
      effect.pause();
      effect.currentTime = effect.effect.getTiming().duration - 0.01;
      const tile = box(inner(root.$('#dock'), '.window'));
      expect(Math.hypot(box(frame).x - tile.x, box(frame).y - tile.y)).to.be.below(3);
    });
  });
}

describe('a change during a drag', () => {
  const changes = {
    'is zoomed': ['title', (a) => a.zoom(), [0, 0, 700, 500]],
    'loses its grow box': ['grow-box', (a) => (a.noResize = true), [10, 10, 240, 160]],
  };
  for (const [name, [handle, change, frame]] of Object.entries(changes)) {
    it(`stands when the window ${name}`, async () => {
      const { a } = await scene(window('a', at(10, 10)));
      const start = pointOf(part(a, handle));
      await mouseDown(start);
      await hover(pointOf(start, 30, 30), 2);
      change(a);
      await drive(['move', ...pointOf(start, 60, 60), 2]);
      await mouseUp();
      expect(frameOf(a)).to.eql(frame);
    });
  }

  it('of the Dock refits the windows', async () => {
    const { a, dock: strip } = await scene(window('a', 'zoomed') + dock());
    strip.side = 'left';
    await until(() => frameOf(a)[0] > 0 && frameOf(a)[3] === 500);
    strip.remove();
    await until(() => frameOf(a)[2] === 700);
  });
});

describe('markup that is morphed or cloned', () => {
  it('has no style on a window that a script made and the user moved', async () => {
    const { desktop } = await scene('');
    const made = Object.assign(document.createElement('aqua-window'), { label: 'A', x: 10, y: 10, width: 200 });
    desktop.append(made);
    await settle();
    await drag(titleOf(made), pointOf(titleOf(made), 50, 40));
    expect([made.hasAttribute('style'), ...frameOf(made).slice(0, 3)]).to.eql([false, 60, 50, 200]);
  });

  it('keeps a toolbar, a drawer and a sheet in their slots', async () => {
    const parts = '<aqua-toolbar></aqua-toolbar><aqua-drawer></aqua-drawer><aqua-sheet label="A" open></aqua-sheet>';
    const { a } = await scene(window('a', '', parts));
    for (const child of a.children) child.removeAttribute('slot');
    await settle();
    expect([...a.children].map((child) => child.assignedSlot.name)).to.eql(['toolbar', 'drawer', 'sheet']);
  });

  it('leaves nothing inert in a copy that was made under a sheet, but what the author did', async () => {
    const form = '<form><input><p inert></p><aqua-sheet label="A" open></aqua-sheet></form>';
    const { a, desktop } = await scene(window('a', '', form));
    const copy = a.cloneNode(true);
    expect(copy.querySelector('input').inert).to.equal(true);
    copy.querySelector('aqua-sheet').removeAttribute('open');
    desktop.append(copy);
    expect([...copy.querySelectorAll('[inert]')].map(({ localName }) => localName)).to.eql(['p']);
  });
});

describe('nothing is out of reach', () => {
  it('when a sheet opens inside a drawer', async () => {
    const sheet = '<aqua-sheet id="sheet" label="A"><button id="ok" slot="buttons">OK</button></aqua-sheet>';
    const found = await scene(window('a', at(10, 10), `<aqua-drawer open>${sheet}</aqua-drawer>`), 'platinum');
    void found.sheet.show();
    await settle();
    await click(found.ok);
    expect(found.sheet.open).to.equal(false);
  });

  it('when the last window closes: focus stays on the desktop', async () => {
    const { a, desktop } = await scene(window('a', '', '<input>'));
    a.activate();
    await settle();
    a.close();
    await settle();
    expectSame(document.activeElement, desktop);
  });
});

import { elementSuite } from '../support/element-suite.js';
import {
  click,
  devtools,
  doubleClick,
  drag,
  holding,
  hover,
  itWithDevtools,
  mouseDown,
  mouseUp,
  pointOf,
  press,
  touch,
  type,
} from '../support/input.js';
import { box, expect, expectFocus, inner, isShown, part, record, settle, until, wait } from '../support/page.js';
import { fc, holdsAsync } from '../support/property.js';
import { bar, desktopOf, dock, frameOf, order, scene, titleOf, window } from './scene.js';

const command = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';
const two = (content = '') =>
  window('a', 'x="20" y="40" app="A"', content) +
  window('b', 'x="300" y="40" app="B"', '<input id="field" aria-label="F">');

elementSuite('aqua-desktop', desktopOf(bar + dock()), {
  states: {
    'with windows': desktopOf(
      bar +
        two('<aqua-button>Go</aqua-button>') +
        window('u', 'kind="utility" textured', '<p style="height:400px">Tall</p>') +
        dock(),
    ),
  },
});

describe('layering', () => {
  it('goes by last access, with applications interleaved, and keeps focus and scrolling', async () => {
    const { desktop, a, b, c, field } = await scene(
      two('<div style="height:900px"></div>') + window('c', 'x="150" y="120" app="A"'),
    );
    const events = record(b, 'aqua-activate aqua-deactivate');
    part(a, 'content').scrollTop = 70;
    await click(field);
    await click(titleOf(a));
    expect([order(desktop), desktop.activeApp, part(a, 'content').scrollTop]).to.eql(['a b c', 'A', 70]);
    expect(document.elementFromPoint(...pointOf(titleOf(c), -60, 20)).closest('aqua-window').id).to.equal('a');
    await click(titleOf(b));
    expectFocus(field);
    expect(events).to.eql(['aqua-activate', 'aqua-deactivate', 'aqua-activate']);
  });

  it('floats utility windows, and hides them with their application', async () => {
    const { a, b, tools } = await scene(window('tools', 'kind="utility" app="A" x="60" y="100"') + two());
    expect(isShown(tools)).to.equal(false);
    await click(titleOf(a));
    expect(document.elementFromPoint(...pointOf(titleOf(tools))).id).to.equal('tools');
    await click(titleOf(tools));
    expect([a.active, tools.active, b.active]).to.eql([true, false, false]);
  });

  it('raises a rear window for a click in its iframe, which does not reload', async () => {
    const { a, b, frame } = await scene(two('<iframe id="frame" width="180" height="80" srcdoc="<input>"></iframe>'));
    await until(() => frame.contentDocument.querySelector('input'));
    const { contentDocument } = frame;
    await click(frame);
    expect(a.active).to.equal(true);
    await drag(titleOf(b), frame);
    expect(b.active && frame.contentDocument === contentDocument).to.equal(true);
    expect(pointOf(titleOf(b))[0]).to.be.closeTo(pointOf(frame)[0], 1);
  });

  it('puts a window opened from another in front, under the menu bar', async () => {
    const { desktop, open, bar: menus } = await scene(bar + window('a', '', '<button id="open">Open</button>'));
    open.onclick = () => desktop.insertAdjacentHTML('beforeend', window('b', '', '<input>'));
    await click(open);
    expect(order(desktop)).to.equal('b a');
    expectFocus(desktop.querySelector('input'));
    expect(document.elementFromPoint(...pointOf(menus)).id).to.equal('bar');
  });
});

describe('placement', () => {
  it('centres under the menu bar and staggers by 20 px; other windows are a third of the way down', async () => {
    const { a, b, c, desktop } = await scene(bar + window('a') + window('b') + window('c', 'kind="dialog"') + dock());
    expect(desktop.area).to.eql({ x: 0, y: 22, width: 700, height: 424 });
    expect([a, b, c].map(frameOf)).to.eql([
      [230, 22, 240, 160],
      [250, 42, 240, 160],
      [230, 110, 240, 160],
    ]);
  });

  it('fits a phone, and goes back when there is room again', async () => {
    const { a, desktop } = await scene(window('a', 'x="300" y="200" width="380" height="280"'));
    desktop.style.cssText = 'width:320px;height:240px';
    await until(() => String(frameOf(a)) === '0,0,320,240');
    desktop.style.cssText = 'width:700px;height:500px';
    await until(() => String(frameOf(a)) === '300,200,380,280');
  });

  it('keeps one active window at most and every title bar reachable, whatever happens', async () => {
    const { desktop } = await scene(bar + dock());
    const length = (min, max) => fc.integer({ min, max });
    const steps = fc.oneof(
      fc
        .record({ width: length(50, 900), height: length(30, 900) })
        .map((size) => () => desktop.append(Object.assign(document.createElement('aqua-window'), size))),
      fc
        .record({ x: length(-2000, 2000), y: length(-2000, 2000) })
        .map((place) => (chosen) => chosen && Object.assign(chosen, place)),
      fc
        .constantFrom('zoom', 'minimize', 'close', 'activate', 'show', 'remove')
        .map((method) => (chosen) => void chosen?.[method]()),
      fc.tuple(length(280, 740), length(200, 540)).map(([width, height]) => async () => {
        desktop.style.cssText = `width:${width}px;height:${height}px`;
        await settle();
        await settle();
      }),
    );
    desktop.style.setProperty('--aqua-motion', '0');
    await holdsAsync(8, fc.array(fc.tuple(steps, fc.nat()), { minLength: 14, maxLength: 24 }), async (list) => {
      for (const old of desktop.querySelectorAll('aqua-window')) old.remove();
      for (const [step, pick] of list) {
        const all = [...desktop.querySelectorAll('aqua-window')];
        await step(all[pick % all.length]);
        await wait(0);
        const shown = desktop.windows.filter((each) => !each.minimized);
        expect(shown.filter(({ active }) => active).length).to.equal(Math.min(1, shown.length));
        const { x, y, width, height } = desktop.area;
        for (const [left, top, across] of shown.map(frameOf)) {
          expect(top).to.be.within(y, y + height - 22);
          expect(Math.min(left + across, x + width) - Math.max(left, x)).to.be.at.least(90);
        }
      }
    });
  });
});

describe('moving and resizing', () => {
  it('is live in Aqua, and Escape cancels', async () => {
    const { a } = await scene(two());
    const moves = record(a, 'aqua-move', ({ detail }) => [detail.x, detail.y]);
    const start = pointOf(titleOf(a));
    await mouseDown(start);
    await hover(pointOf(start, 30, 50));
    expect(frameOf(a)).to.eql([50, 90, 240, 160]);
    await press('Escape');
    await mouseUp();
    await drag(start, pointOf(start, 10, 5));
    expect([moves, a.x]).to.eql([[[30, 45]], 30]);
    expect(a.getAnimations().filter(({ playState }) => playState !== 'finished')).to.eql([]);
  });

  it('leaves no attribute on a window from markup, and nothing on one that is taken off the desktop', async () => {
    const { root, desktop, a } = await scene(two());
    const made = desktop.appendChild(
      Object.assign(document.createElement('aqua-window'), { x: 400, y: 9, width: 200 }),
    );
    await drag(titleOf(a), pointOf(titleOf(a), 10, 5));
    expect([a.hasAttribute('style'), frameOf(a), frameOf(made)[0]]).to.eql([false, [30, 45, 240, 160], 400]);
    root.append(a, made);
    for (const each of [a, made]) expect([box(each).x, box(each).width]).to.eql([24, box(root).width - 48]);
  });

  it('keeps a window’s sheet whole on the desktop, also when that shrinks', async () => {
    const sheet = '<aqua-sheet id="sheet" label="S"><p style="width:300px;height:200px"></p></aqua-sheet>';
    const { desktop, a, sheet: layer } = await scene(window('a', 'x="440" y="330"', sheet));
    desktop.style.setProperty('--aqua-motion', '0');
    void layer.show();
    for (const [width, height] of [
      [700, 500],
      [560, 360],
    ]) {
      Object.assign(desktop.style, { width: `${width}px`, height: `${height}px` });
      await settle();
      for (const edge of ['right', 'bottom'])
        expect(box(part(layer, 'frame'))[edge]).to.be.closeTo(box(desktop)[edge], 1);
    }
    Object.assign(desktop.style, { width: '700px', height: '500px' });
    layer.close();
    await until(() => String(frameOf(a)) === '440,330,240,160');
  });

  it('is an outline in Platinum, where the whole frame drags', async () => {
    const { a, desktop } = await scene(two(), 'platinum');
    const edge = [box(a).left + 2, box(a).top + 80];
    await mouseDown(edge);
    await hover(pointOf(edge, 30, 50));
    expect([frameOf(a)[0], box(inner(desktop, '.outline')).left - box(a).left]).to.eql([20, 30]);
    await mouseUp();
    expect([frameOf(a)[0], isShown(inner(desktop, '.outline'))]).to.eql([50, false]);
  });

  it('goes by the metal of a textured window, and with Command leaves a window in the rear', async () => {
    const { a, metal } = await scene(window('a', 'x="20" y="40"') + window('metal', 'textured x="300" y="40"'));
    await drag(metal, pointOf(metal, 20, 0));
    await holding(command, () => drag(titleOf(a), pointOf(titleOf(a), 20, 0)));
    expect([metal.x, a.x, a.active]).to.eql([320, 40, false]);
  });

  it('keeps to the least and greatest sizes, and clear of the Dock', async () => {
    const { a } = await scene(
      window('a', 'x="20" y="40" width="240" height="160" min-width="200" max-width="300"') + dock(),
    );
    await drag(part(a, 'grow-box'), [790, 590]);
    expect(frameOf(a)).to.eql([20, 40, 300, 406]);
    await drag(part(a, 'grow-box'), [5, 5]);
    expect(frameOf(a)).to.eql([20, 40, 200, 60]);
  });

  it('works by keyboard', async () => {
    const { b, field } = await scene(two());
    field.focus();
    await press('Control+Alt+ArrowDown', 'Tab', 'ArrowRight', 'Shift+Tab', 'Shift+Tab', 'ArrowLeft');
    expect(frameOf(b)).to.eql([290, 50, 250, 160]);
  });

  itWithDevtools('touch input', 'works by touch', async () => {
    const { a } = await scene(two());
    const start = pointOf(titleOf(a));
    await touch('Start', start);
    for (const step of [20, 40]) await touch('Move', pointOf(start, step, step));
    await touch('End');
    await until(() => a.x === 60 && a.y === 80);
  });

  itWithDevtools('layout counter', 'lays nothing out for a step of a drag', async () => {
    const { a } = await scene(two('Some text'));
    const layouts = async () =>
      (await devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const start = pointOf(titleOf(a));
    await devtools('Performance.enable');
    await mouseDown(start);
    await hover(pointOf(start, 5, 5));
    await wait(100);
    const before = await layouts();
    await hover(pointOf(start, 80, 80), 10);
    await settle();
    expect([frameOf(a)[0], await layouts()]).to.eql([100, before]);
  });
});

describe('zooming and minimizing', () => {
  it('goes between the standard and the user state, which changes at 7 px', async () => {
    const { a } = await scene(
      window('a', 'x="400" y="40" width="240" height="160" standard-width="400" standard-height="300"'),
    );
    const nudge = (distance) => drag(titleOf(a), pointOf(titleOf(a), -distance, 0));
    await click(part(a, 'zoom-button'));
    expect(frameOf(a)).to.eql([300, 40, 400, 300]);
    await nudge(6);
    await click(part(a, 'zoom-button'));
    expect(frameOf(a)).to.eql([400, 40, 240, 160]);
    a.zoom();
    await nudge(7);
    expect([a.zoomed, frameOf(a)]).to.eql([false, [293, 40, 400, 300]]);
  });

  it("has Platinum's horizontal and vertical zoom", async () => {
    const { a } = await scene(window('a', 'x="20" y="40" zoom-axis="horizontal" zoomed'), 'platinum');
    expect(frameOf(a)).to.eql([0, 40, 700, 160]);
    a.zoomAxis = 'vertical';
    expect(frameOf(a)).to.eql([20, 0, 240, 500]);
  });

  for (const effect of ['genie', 'scale']) {
    it(`goes into the Dock and out by ${effect}`, async () => {
      const { a, b, dock: strip } = await scene(two() + dock(`effect="${effect}"`));
      await doubleClick(titleOf(b));
      // In WebKit the frame also has the transition of core/restyle.ts.
      const animation = part(b, 'frame')
        .getAnimations()
        .find((each) => !(each instanceof CSSTransition));
      expect([b.minimized, a.active, 'clipPath' in animation.effect.getKeyframes()[0]]).to.eql([
        true,
        true,
        effect === 'genie',
      ]);
      await until(() => !isShown(part(b, 'frame')));
      await click(inner(strip, 'aqua-dock-item'));
      expect([b.minimized, b.active]).to.eql([false, true]);
    });
  }

  it('collapses in Platinum, and with Option does so to all', async () => {
    const { a, b } = await scene(window('a') + window('b') + dock(), 'platinum');
    await holding('Alt', () => click(part(b, 'minimize-button')));
    expect([a.collapsed, b.minimized, frameOf(b)[3]]).to.eql([true, false, 22]);
  });
});

describe('inactive windows', () => {
  for (const [control, through] of [
    ['<aqua-button id="c">Delete</aqua-button>', false],
    ['<aqua-button id="c" data-aqua-click-through>Add</aqua-button>', true],
    ['<aqua-text-field id="c"></aqua-text-field>', true],
    ['<input id="c" data-aqua-click-through="false">', false],
  ]) {
    it(`${through ? 'pass' : 'keep'} the first click on ${control}`, async () => {
      const { a, c } = await scene(two(control));
      const clicks = record(c, 'click');
      await click(c);
      expect([a.active, clicks.length]).to.eql([true, +through]);
      await click(c);
      expect(clicks.length).to.equal(through + 1);
    });
  }
});

describe('what belongs to a window or an application', () => {
  it('opens the path menu on Command-click of the title', async () => {
    const { a, path } = await scene(
      window(
        'a',
        '',
        '<aqua-context-menu id="path" slot="path"><aqua-menu-item>Letters</aqua-menu-item></aqua-context-menu>',
      ),
    );
    await click(a, 'right');
    expect(path.open).to.equal(false);
    await holding(command, () => click(titleOf(a)));
    expect(path.open).to.equal(true);
  });

  it('moves a window from the edge for a wider sheet, and back', async () => {
    const { a, sheet, desktop } = await scene(
      window('a', 'x="0" y="40"', '<aqua-sheet id="sheet" style="--aqua-dialog-width:400px">Wide</aqua-sheet>'),
      'platinum',
    );
    void sheet.show();
    expect(box(part(sheet, 'frame')).left).to.be.closeTo(box(desktop).left, 1);
    sheet.close();
    expect(frameOf(a)[0]).to.equal(0);
  });

  it("blocks one application alone for that application's dialog", async () => {
    const { own, field, dialog } = await scene(
      `${two('<input id="own">')}<aqua-dialog id="dialog" app="A" label="D"><input></aqua-dialog>`,
    );
    own.focus();
    void dialog.show();
    await click(own);
    await type('a');
    await click(field);
    await type('b');
    expect([own.value, dialog.firstChild.value, field.value]).to.eql(['', 'a', 'b']);
    await click(dialog.firstChild);
    await press('Escape');
    expectFocus(own);
  });

  it('goes both ways through utility windows that are in shadow trees', async () => {
    const { desktop } = await scene(
      ['a', 'b', 'c'].map((id) => `<aqua-font-panel id="${id}" open></aqua-font-panel>`).join(''),
    );
    desktop.firstElementChild.show();
    let visited = '';
    for (const chord of ['Control+F6', 'Control+Shift+F6'].flatMap((keys) => [keys, keys, keys])) {
      await press(chord);
      visited += document.activeElement.id;
    }
    expect(visited).to.equal('bcacba');
  });

  it('moves focus between windows, the Dock, the toolbar and utility windows', async () => {
    const toolbar =
      '<aqua-toolbar slot="toolbar"><aqua-toolbar-item id="tool" label="T"></aqua-toolbar-item></aqua-toolbar>';
    const { desktop, field, tileA, tool, pen } = await scene(
      window('u', 'kind="utility"', '<input id="pen">') + window('c', 'app="B"', toolbar) + two() + dock(),
    );
    field.focus();
    await press('Control+F3');
    expectFocus(tileA);
    await press('F6');
    expectFocus(field);
    await press('Control+F6');
    expectFocus(pen);
    await press(`${command}+\``, 'Control+F5');
    expectFocus(tool);
    await press('F6');
    expect(desktop.activeWindow.id).to.equal('a');
    await press('Shift+F6');
    expect(desktop.activeWindow.id).to.equal('c');
  });
});

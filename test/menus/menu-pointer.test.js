import { elementSuite } from '../support/element-suite.js';
import { click, drive, hover, itWithDevtools, mouseDown, mouseUp, pointOf, tap, touch } from '../support/input.js';
import { box, expect, expectFocus, isShown, part, parts, record, settle, until, wait } from '../support/page.js';
import { expectOn, menuBar, scene, title } from './scene.js';

const states = {
  open: (_, root) => void root.$('#recent').show(),
  'open with marks': (_, root) => void root.$('#view').show(),
};
elementSuite('aqua-menu-bar', menuBar, { states, metrics: [{ gel: { height: 22 }, bevel: { height: 20 } }] });
elementSuite('aqua-menu', '<aqua-menu label="Go"><aqua-menu-item>Home</aqua-menu-item></aqua-menu>', {
  states: { open: (menu) => void menu.show() },
});
elementSuite('aqua-menu-item', menuBar);

describe('menus by pointer', () => {
  it('choose by press, drag and release, and leave focus where it was', async () => {
    const { file, save, field, chosen, expectOpen } = await scene();
    field.focus();
    await mouseDown(file);
    expectOpen('file');
    await hover(save, 3);
    expectOn('Save As…');
    expect(chosen).to.eql([]);
    await mouseUp();
    await until(() => chosen.length);
    expect(chosen).to.eql(['save']);
    expectOpen();
    expectFocus(field);
  });

  it('stick after a click, and blink the item before it acts', async () => {
    const { file, save, chosen, expectOpen } = await scene();
    const clicks = record(save, 'click');
    const blinks = record(save.shadowRoot, 'animationstart', () => chosen.length);
    await click(file);
    expectOpen('file');
    await click(save);
    await until(() => chosen.length);
    expect([chosen, clicks, blinks]).to.eql([['save'], ['click'], [0]]);
  });

  it('close after a long press, a release outside, or a second click on the title', async () => {
    const { file, chosen, expectOpen } = await scene();
    await mouseDown(file);
    await wait(600);
    await mouseUp();
    expectOpen();
    await mouseDown(file);
    await hover([600, 400]);
    await mouseUp();
    expectOpen();
    await click(file);
    await click(file);
    expectOpen();
    expect(chosen).to.eql([]);
  });

  it('swallow the click that closes them, and only that one', async () => {
    const { file, field, expectOpen } = await scene();
    const clicks = record(field, 'click');
    await click(file);
    await click(field);
    expectOpen();
    expect(clicks).to.eql([]);
    await click(field);
    expect(clicks).to.eql(['click']);
  });

  it('slide between titles, pressed or not', async () => {
    const { file, edit, view, expectOpen } = await scene();
    await mouseDown(file);
    await hover(view);
    expectOpen('view');
    await hover(file);
    await mouseUp();
    if (!file.open) await click(file);
    await hover(edit);
    expectOpen('edit');
  });

  it('stay open for a click on a separator or a dimmed item', async () => {
    const { root, file, revert, chosen, expectOpen } = await scene();
    await click(file);
    await click(root.$('aqua-separator'));
    await click(revert);
    await wait(200);
    expectOpen('file');
    expect(chosen).to.eql([]);
  });

  it('forgive a diagonal move to a submenu, but not a rest on the way', async () => {
    const { file, recent, Five, save, expectOpen } = await scene();
    await click(file);
    await hover(pointOf(title(recent), -30));
    const closes = record(recent, 'aqua-close');
    await hover([box(Five).left + 10, box(Five).top + 8], 12);
    expectOn('Five');
    expect(closes).to.eql([]);
    await hover(pointOf(title(recent), -30));
    await hover(pointOf(save, 55));
    await until(() => !recent.open);
    expectOpen('file');
  });

  it('dim a title whose items all are, yet open it', async () => {
    const { file, edit, expectOpen } = await scene();
    const colour = (menu) => getComputedStyle(title(menu)).color;
    expect(colour(edit)).not.to.equal(colour(file));
    await click(edit);
    expectOpen('edit');
    edit.close();
    edit.firstElementChild.disabled = false;
    await settle();
    expect(colour(edit)).to.equal(colour(file));
  });

  it('are whole and in place under a clipped, transformed ancestor', async () => {
    const { file, save } = await scene(
      `<div style="overflow:hidden;height:24px;transform:translate(40px,30px)">${menuBar}</div>`,
    );
    await click(file);
    expect(box(part(file, 'menu')).top).to.be.closeTo(box(file).bottom, 1);
    expect(box(part(file, 'menu')).left).to.be.closeTo(box(file).left, 1);
    expect(document.elementFromPoint(...pointOf(save)).id).to.equal('save');
  });

  it('have the height of the originals', async () => {
    for (const [theme, heights] of [
      ['aqua', [19, 12]],
      ['platinum', [16, 6]],
    ]) {
      const { root, file, save } = await scene(menuBar, theme);
      void file.show();
      expect([box(save).height, box(root.$('aqua-separator')).height]).to.eql(heights);
    }
  });

  const long = `<aqua-menu-bar><aqua-menu id="long" label="Long">${Array.from({ length: 60 }, (_, index) => `<aqua-menu-item id="i${index}">Item ${index}</aqua-menu-item>`).join('')}</aqua-menu></aqua-menu-bar>`;

  it('scroll while the pointer rests on an arrow', async () => {
    const { long: menu, i59 } = await scene(long);
    await click(menu);
    const [up, down] = parts(menu, 'scroll-arrow');
    expect([isShown(up), isShown(down)]).to.eql([false, true]);
    await hover(down);
    await until(() => !isShown(down));
    expect(isShown(up)).to.equal(true);
    expect(box(i59).bottom).to.be.at.most(innerHeight);
  });

  itWithDevtools('touch input', 'choose by tap, and choose nothing by scrolling', async () => {
    const { long: menu, root, chosen } = await scene(long);
    await tap(menu);
    await until(() => menu.open);
    await touch('Start', [70, 400]);
    for (const y of [380, 300, 200, 200]) await touch('Move', [70, y]);
    await wait(200);
    await touch('End');
    await wait(300);
    expect([menu.open, chosen]).to.eql([true, []]);
    await tap(root.$('#i20'));
    await until(() => chosen.length);
    expect(chosen).to.eql(['Item 20']);
  });

  it("close by themselves after Platinum's time, unless keys are in use", async () => {
    const { root, file } = await scene(menuBar, 'platinum');
    expect(getComputedStyle(part(file, 'menu')).getPropertyValue('--_timeout')).to.equal('15s');
    root.style.setProperty('--aqua-menu-timeout', '0.5s');
    await click(file);
    await until(() => !file.open);
    await drive(['down'], ['up'], ['keyDown', 'ArrowDown'], ['keyUp', 'ArrowDown']);
    await wait(700);
    expect(file.open).to.equal(true);
  });
});

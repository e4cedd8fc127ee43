import { elementSuite } from '../support/element-suite.js';
import { click, drive, itWithDevtools, pointOf, press, type, under } from '../support/input.js';
import {
  box,
  expect,
  expectFocus,
  isShown,
  mount,
  part,
  record,
  settle,
  themes,
  until,
  wait,
} from '../support/page.js';

const sheet = (id = 'sheet', content = 'Save your changes?') => `
  <aqua-sheet id="${id}" label="Save changes">${content}
    <aqua-button slot="buttons" value="cancel" cancel>Cancel</aqua-button>
    <aqua-button slot="buttons" value="save" default>Save</aqua-button>
  </aqua-sheet>`;
const inWindow = (content) =>
  `<aqua-window label="Notes" style="width:500px;height:240px"><div style="height:140px"></div><input id="inside" aria-label="Inside">${content}</aqua-window>
   <input id="outside" aria-label="Outside">`;

elementSuite('aqua-sheet', inWindow(sheet()), {
  states: { open: (element) => void element.show(), 'open on the page': sheet().replace('id=', 'open id=') },
});

async function scene(markup, theme = 'platinum') {
  const root = await mount(markup, theme);
  return {
    root,
    window: root.$('aqua-window'),
    ...Object.fromEntries(root.$$('[id]').map((element) => [element.id, element])),
  };
}

describe('<aqua-sheet>', () => {
  for (const theme of themes) {
    it(`hangs under the title bar, and resolves with the pressed button's value, in ${theme}`, async () => {
      const { root, window, sheet: element, inside } = await scene(inWindow(sheet()), theme);
      const markup = root.innerHTML;
      inside.focus();
      const result = element.show();
      const frame = part(element, 'frame');
      expect(frame.getAnimations().length).to.equal(theme === 'platinum' ? 0 : 1);
      await until(() => !frame.getAnimations().length);
      expect(box(frame).top).to.be.closeTo(box(part(window, 'title-bar')).bottom, 1);
      expect(pointOf(frame)[0]).to.be.closeTo(pointOf(window)[0], 1);
      await click(root.$('[value=save]'));
      expect(await result).to.equal('save');
      expect(isShown(frame)).to.equal(false);
      expectFocus(inside);
      expect(root.innerHTML).to.equal(markup);
    });
  }

  it('answers Return, Escape and Command-period', async () => {
    const { sheet: element } = await scene(inWindow(sheet()));
    for (const [key, value] of [
      ['Enter', 'save'],
      ['Escape', 'cancel'],
      ['Meta+.', 'cancel'],
    ]) {
      const result = element.show();
      await press(key);
      expect(await result).to.equal(value);
    }
  });

  for (const [place, markup] of [
    ['a child', sheet()],
    ['deep inside', `<div><form>${sheet()}</form></div>`],
  ]) {
    it(`blocks its window alone, as ${place}`, async () => {
      const { window, sheet: element, inside, outside } = await scene(inWindow(markup));
      void element.show();
      await click(inside);
      inside.focus();
      await type('a');
      await click(part(window, 'title'));
      expect(part(window, 'close-button').disabled).to.equal(true);
      await click(outside);
      await type('b');
      await press('Escape');
      expect([inside.value, outside.value, element.open]).to.eql(['', 'b', true]);
      element.close();
      expectFocus(outside);
      await click(inside);
      expectFocus(inside);
    });
  }

  for (const theme of ['aqua', 'platinum']) {
    it(`waits for the sheet before it, in ${theme}`, async () => {
      const { first, second, third, inside } = await scene(
        inWindow(sheet('first') + sheet('second') + sheet('third')),
        theme,
      );
      const log = [];
      for (const each of [first, second, third])
        record(each, 'aqua-open aqua-close', (event) => log.push(`${event.type} ${each.id}`));
      inside.focus();
      const results = [first.show(), third.show(), second.show()];
      expect([second.open, isShown(part(second, 'frame'))]).to.eql([false, false]);
      third.close('withdrawn');
      await press('Enter');
      await until(() => second.open);
      await press('Escape');
      expect(await Promise.all(results)).to.eql(['save', 'withdrawn', 'cancel']);
      expect(log).to.eql(['aqua-open first', 'aqua-close first', 'aqua-open second', 'aqua-close second']);
      expectFocus(inside);
    });
  }

  it('opens again when asked while it slides away', async () => {
    const { sheet: element } = await scene(inWindow(sheet()), 'aqua');
    const first = element.show();
    element.close('one');
    const second = element.show();
    expect(await first).to.equal('one');
    await until(() => element.open);
    await press('Enter');
    expect(await second).to.equal('save');
  });

  it('ends with its window, or when removed', async () => {
    const { window, first, second, inside } = await scene(inWindow(sheet('first') + sheet('second')));
    const removed = first.show();
    const waiting = second.show();
    first.remove();
    expect([await removed, second.open]).to.eql(['', true]);
    window.close();
    expect(await waiting).to.equal('');
    void window.show();
    inside.focus();
    expectFocus(inside);
  });

  it('finds a place for focus when the opener has gone', async () => {
    const { sheet: element, inside, other } = await scene(inWindow(`<input id="other">${sheet()}`));
    inside.focus();
    void element.show();
    inside.remove();
    await press('Escape');
    expectFocus(other);
  });

  it('starts in the first field, and stays open while that is invalid', async () => {
    const { sheet: element, name } = await scene(inWindow(sheet('sheet', '<input id="name" required>')));
    const result = element.show();
    expectFocus(name);
    await press('Enter');
    expect(element.open).to.equal(true);
    await type('a');
    await press('Enter');
    expect(await result).to.equal('save');
  });

  it('is modal to the page outside a window, and does not shift or scroll it', async () => {
    const {
      root,
      sheet: element,
      outside,
    } = await scene(`<input id="outside"><div style="height:2000px"></div>${sheet()}`);
    scrollTo(0, 10);
    const before = box(root).toJSON();
    void element.show();
    expect(box(part(element, 'frame')).top).to.equal(0);
    await click(outside);
    await drive(['wheel', 300]);
    await wait(200);
    await press('Tab');
    expectFocus(root.$('[cancel]'));
    await press('Shift+Tab');
    expectFocus(root.$('[default]'));
    expect(box(root).toJSON()).to.eql(before);
  });

  itWithDevtools('media emulation', 'settles at once under reduced motion', () =>
    under({ 'prefers-reduced-motion': 'reduce' }, async () => {
      const { sheet: element } = await scene(inWindow(sheet()), 'aqua');
      const events = record(element, 'aqua-open aqua-close');
      element.open = true;
      element.open = false;
      expect(events).to.eql(['aqua-open', 'aqua-close']);
      await settle();
      expect(events).to.have.length(2);
    }),
  );
});

import { expectAccessible } from '../support/axe.js';
import { click, holding, press, type } from '../support/input.js';
import { box, expect, expectFocus, inner, isShown, part, settle, until } from '../support/page.js';
import { expectOn, menuBar, scene, title } from './scene.js';

describe('the ARIA menubar pattern', () => {
  /** Each row: the keys, then where focus is and which menus are open. Focus starts on File. */
  const rows = [
    ['ArrowRight', 'Edit'],
    ['ArrowLeft', 'View'],
    ['End', 'View'],
    ['End Home', 'File'],
    ['v', 'View'],
    ['ArrowDown', 'New', 'file'],
    ['Enter', 'New', 'file'],
    ['Space', 'New', 'file'],
    ['ArrowUp', 'Save As…', 'file'],
    ['ArrowDown ArrowDown', 'Recent', 'file'],
    ['ArrowDown ArrowDown ArrowDown', 'Revert', 'file'],
    ['ArrowUp ArrowUp Enter', 'Revert', 'file'],
    ['ArrowUp ArrowDown', 'New', 'file'],
    ['ArrowDown End', 'Save As…', 'file'],
    ['ArrowUp Home', 'New', 'file'],
    ['ArrowDown r e v', 'Revert', 'file'],
    ['ArrowDown s a v e Space a', 'Save As…', 'file'],
    ['ArrowDown ArrowDown ArrowRight', 'One', 'file', 'recent'],
    ['ArrowDown ArrowDown Enter', 'One', 'file', 'recent'],
    ['ArrowDown ArrowDown ArrowRight ArrowLeft', 'Recent', 'file'],
    ['ArrowDown ArrowDown ArrowRight Escape', 'Recent', 'file'],
    ['ArrowDown ArrowDown ArrowRight ArrowRight', 'Undo', 'edit'],
    ['ArrowDown ArrowRight', 'Undo', 'edit'],
    ['ArrowDown ArrowLeft', 'Ruler', 'view'],
    ['ArrowDown Escape', 'File'],
    ['ArrowDown ArrowLeft Escape', 'View'],
  ];
  for (const [keys, on, ...open] of rows) {
    it(`${keys} leads to ${on}`, async () => {
      const { file, expectOpen } = await scene();
      file.focus();
      await press(...keys.split(' '));
      expectOn(on);
      expectOpen(...open);
    });
  }

  it('chooses with Enter and Space', async () => {
    const { file, chosen } = await scene();
    file.focus();
    await press('Enter', 'Enter', 'ArrowUp', 'Space');
    await until(() => chosen.length === 2);
    expect(chosen).to.eql(['new', 'save']);
    expectOn('File');
  });

  it('is one tab stop, which Tab leaves from an open menu too', async () => {
    const { file, field, view, expectOpen } = await scene();
    file.focus();
    await press('ArrowRight', 'ArrowRight', 'ArrowDown', 'Tab');
    expectOpen();
    expectFocus(field);
    await press('Shift+Tab');
    expectOn('View');
    field.focus();
    view.remove();
    await settle();
    expectFocus(field);
    await press('Shift+Tab');
    expectOn('File');
  });

  it('mirrors right to left', async () => {
    const { file, recent } = await scene(menuBar, 'aqua', 'dir="rtl"');
    file.focus();
    await press('ArrowDown', 'ArrowDown', 'ArrowLeft');
    expectOn('One');
    expect(box(part(recent, 'menu')).right).to.be.closeTo(box(part(file, 'menu')).left, 1);
    await press('ArrowLeft');
    expectOn('Undo');
  });

  for (const key of ['F10', 'Control+F2']) {
    it(`is reached by ${key}, and gives focus back`, async () => {
      const { field, chosen } = await scene();
      field.focus();
      await press(key);
      expectOn('File');
      await press('Escape');
      expectFocus(field);
      await press(key, 'ArrowLeft', 'ArrowDown', 'Enter');
      await until(() => chosen.length);
      expectFocus(field);
    });
  }
});

describe('menu items', () => {
  it('toggle, and keep one radio item checked in each group', async () => {
    const { ruler, icons, list, name } = await scene();
    ruler.indeterminate = true;
    await settle();
    expect([part(ruler, 'row').ariaChecked, part(ruler, 'row').dataset.mark]).to.eql(['mixed', 'dash']);
    ruler.click();
    list.click();
    await settle();
    expect([ruler, icons, list, name].map((item) => part(item, 'row').dataset.mark)).to.eql([
      'check',
      undefined,
      'check',
      'bullet',
    ]);
    icons.checked = true;
    expect(list.checked).to.equal(false);
  });

  it('are found inside wrappers, and when added later', async () => {
    const { menu } = await scene(
      '<aqua-menu-bar><aqua-menu id="menu" label="M"><div></div></aqua-menu></aqua-menu-bar>',
    );
    menu.addEventListener('aqua-open', () => (menu.firstChild.innerHTML = '<aqua-menu-item>Late</aqua-menu-item>'));
    menu.focus();
    await press('ArrowDown');
    expectOn('Late');
  });

  it('change while Option is held, in a menu wide enough for both', async () => {
    const { menu, one, all, chosen } = await scene(`<aqua-menu-bar><aqua-menu id="menu" label="M">
      <aqua-menu-item id="one">Close</aqua-menu-item><aqua-menu-item id="all" alternate>Close All Windows</aqua-menu-item>
    </aqua-menu></aqua-menu-bar>`);
    menu.focus();
    await press('ArrowDown');
    const size = () => [box(part(menu, 'menu')).width, box(part(menu, 'menu')).height];
    const before = size();
    expect([isShown(one), isShown(all)]).to.eql([true, false]);
    await holding('Alt', async () => {
      expect([isShown(one), isShown(all), size()]).to.eql([false, true, before]);
      expectOn('Close All Windows');
      await press('Enter');
    });
    await until(() => chosen.length);
    expect(chosen).to.eql(['Close All Windows']);
  });
});

describe('a menu bar that runs out of room', () => {
  it('drops status items, then moves menus into one more', async () => {
    const { root, view, clock, chosen } = await scene(
      menuBar.replace('</aqua-menu-bar>', '<span slot="status" id="clock">Thursday 6:01 PM</span>$&'),
    );
    const bar = root.$('aqua-menu-bar');
    const more = inner(bar, '.more');
    const atWidth = async (width) => {
      bar.style.width = `${width}px`;
      await settle();
      await settle();
      return [isShown(clock), isShown(view), isShown(more)];
    };
    expect(await atWidth(600)).to.eql([true, true, false]);
    expect(box(clock).right).to.be.closeTo(box(bar).right, 20);
    expect(await atWidth(200)).to.eql([false, true, false]);
    expect(await atWidth(140)).to.eql([false, false, true]);
    await click(title(more));
    await expectAccessible(bar);
    await type('v');
    await press('ArrowRight', 'Enter');
    await until(() => chosen.length);
    expect(chosen).to.eql(['Ruler']);
    expect(await atWidth(600)).to.eql([true, true, false]);
    expect(title(view).matches('.title')).to.equal(true);
  });
});

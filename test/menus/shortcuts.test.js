import { setModKey } from 'aqua-elements';
import { click, devtools, drive, itWithDevtools, press } from '../support/input.js';
import { expect, part, record, settle, until, warningsOf } from '../support/page.js';
import { menuBar, scene } from './scene.js';

describe('shortcuts', () => {
  beforeEach(() => setModKey('Control'));

  it('run their item, flash its title and keep the key from the browser', async () => {
    const { file, field, save, chosen } = await scene();
    const flashing = record(save, 'aqua-select', () => file.matches(':state(flashing)'));
    const keys = record(field, 'keydown', (event) => event);
    field.focus();
    await press('Control+s', 'Control+Shift+K');
    expect([chosen, flashing, keys[1].defaultPrevented]).to.eql([['save', 'new'], [true], true]);
    await until(() => !file.matches(':state(flashing)'));
  });

  it('ignore auto-repeat, dimmed items and removed ones', async () => {
    const { root, save, chosen } = await scene();
    root.$('#revert').shortcut = 'Alt+9';
    save.shortcut = 'Alt+8';
    await drive(['keyDown', 'Alt'], ['keyDown', '8'], ['keyDown', '8'], ['keyUp', '8'], ['keyUp', 'Alt']);
    const late = record(save, 'aqua-select');
    save.remove();
    await press('Alt+9', 'Alt+8');
    expect([chosen, late]).to.eql([['save'], []]);
  });

  it('close an open menu and run', async () => {
    const { view, chosen, expectOpen } = await scene();
    await click(view);
    await press('Control+s');
    expectOpen();
    expect(chosen).to.eql(['save']);
  });

  it('follow the key that a page gives to Mod', async () => {
    const { root, chosen } = await scene();
    const item = root.$('#new');
    expect(part(item, 'shortcut').textContent).to.equal('⌃⇧K');
    setModKey('Meta');
    await settle();
    expect([part(item, 'shortcut').textContent, part(item, 'row').ariaKeyShortcuts]).to.eql(['⇧⌘K', 'Shift+Meta+K']);
    await press('Meta+s');
    expect(chosen).to.eql(['save']);
    expect(() => setModKey('Hyper')).to.throw(TypeError, 'Control, Alt or Meta');
  });

  it('leave plain keys to a field', async () => {
    const { save, field, chosen } = await scene();
    save.shortcut = 'S';
    await press('s');
    field.focus();
    await press('s');
    expect([chosen, field.value]).to.eql([['save'], 's']);
  });

  it('go to the menu bar nearest the focus, and never behind a modal dialog', async () => {
    const { root, inside, chosen } = await scene(`${menuBar}<aqua-window><aqua-menu-bar><aqua-menu label="M">
      <aqua-menu-item shortcut="Mod+S">Near</aqua-menu-item></aqua-menu></aqua-menu-bar><input id="inside"></aqua-window><dialog><input></dialog>`);
    inside.focus();
    await press('Control+s');
    root.$('dialog').showModal();
    root.$('#save').shortcut = 'Alt+8';
    await press('Alt+8');
    expect(chosen).to.eql(['Near']);
  });

  it('warn of one that cannot be read', async () => {
    const { save } = await scene();
    const warnings = await warningsOf(() => (save.shortcut = 'Mod+Save'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<aqua-menu-item>').and.include('Mod+Save');
  });

  itWithDevtools('other keyboard layouts', 'work on a Russian layout', async () => {
    const { chosen } = await scene();
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ы', code: 'KeyS', modifiers: 2 });
    expect(chosen).to.eql(['save']);
  });
});

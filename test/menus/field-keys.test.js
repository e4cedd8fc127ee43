/** A shortcut never takes a key that the focused field, or the dialog around it, has a use for. */
import { setModKey } from 'aqua-elements';
import { click, press, type } from '../support/input.js';
import { expect, mount, record } from '../support/page.js';

const [command, word] = /Mac/.test(navigator.platform) ? ['Meta', 'Alt'] : ['Control', 'Control'];
const editing = [`${word}+Backspace`, `${word}+ArrowLeft`, `${word}+Shift+ArrowRight`, `${command}+a`, `${command}+z`];

async function scene(chords, content) {
  setModKey();
  const items = chords.map((chord) => `<aqua-menu-item shortcut="${chord}">${chord}</aqua-menu-item>`);
  const root = await mount(
    `<aqua-menu-bar><aqua-menu label="M">${items.join('')}</aqua-menu></aqua-menu-bar>${content}`,
    'platinum',
  );
  return { root, chosen: record(root, 'aqua-select', ({ detail }) => detail.value) };
}

describe('shortcuts', () => {
  for (const field of ['input', 'aqua-text-field', 'aqua-text-area', 'div contenteditable']) {
    it(`leave its editing keys to <${field}>, and no others`, async () => {
      const { root, chosen } = await scene([...editing, `${command}+s`], `<${field} id="f"></${field.split(' ')[0]}>`);
      const element = root.$('#f');
      element.focus();
      await type('one two');
      await press(editing[0]);
      expect((element.value ?? element.textContent).trim()).to.equal('one');
      await press(...editing.slice(1), `${command}+s`);
      expect(chosen).to.eql([`${command}+s`]);
    });
  }

  it('take those keys outside a field', async () => {
    const { root, chosen } = await scene(editing, '<input type="checkbox">');
    root.$('input').focus();
    await press(...editing);
    expect(chosen).to.eql(editing);
  });

  it('leave Escape to a popover and to a sheet', async () => {
    const { root, chosen } = await scene(
      ['Escape'],
      `<button popovertarget="p">More</button><div id="p" popover>Text</div>
       <aqua-window label="W"><aqua-sheet label="S"><aqua-button slot="buttons" cancel>No</aqua-button></aqua-sheet></aqua-window>`,
    );
    await click(root.$('button'));
    await press('Escape');
    void root.$('aqua-sheet').show();
    await press('Escape');
    expect([chosen, root.$$(':popover-open,[open]').length]).to.eql([[], 0]);
    await press('Escape');
    expect(chosen).to.eql(['Escape']);
  });
});

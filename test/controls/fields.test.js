import { elementSuite } from '../support/element-suite.js';
import { click, devtools, itWithDevtools, press, type } from '../support/input.js';
import { box, expect, inner, mount, part, parts, record, settle } from '../support/page.js';
import { countDifferent, screenshot } from '../support/pixels.js';

const combo = `<aqua-combo-box label="City:">${['Lagos', 'Lima', 'Lisbon', 'Osaka'].map((city) => `<aqua-option>${city}</aqua-option>`).join('')}</aqua-combo-box>`;

elementSuite('aqua-text-field', '<aqua-text-field label="Name:" value="Ada"></aqua-text-field>', {
  states: {
    'of each type':
      ['search', 'password', 'number']
        .map((kind) => `<aqua-text-field type="${kind}" value="1" label="${kind}"></aqua-text-field>`)
        .join('') + '<aqua-text-field disabled label="Off" value="a"></aqua-text-field>',
  },
  metrics: [
    { gel: { height: 22 }, bevel: { height: 22 } },
    { markup: '<aqua-text-field size="small"></aqua-text-field>', gel: { height: 19 }, bevel: { height: 19 } },
  ],
});
elementSuite('aqua-text-area', '<aqua-text-area label="Notes:">Some text</aqua-text-area>');
elementSuite('aqua-combo-box', combo, {
  states: { open: (element) => void element.show() },
  metrics: [
    { gel: { height: 20 }, bevel: { height: 20 } },
    { markup: '<aqua-combo-box size="small"></aqua-combo-box>', gel: { height: 17 } },
  ],
});
elementSuite('aqua-shortcut-field', '<aqua-shortcut-field label="Keys:" value="Mod+K"></aqua-shortcut-field>');

async function focusedField(markup, attributes) {
  const root = await mount(markup, 'aqua', attributes);
  const field = root.lastElementChild;
  field.focus();
  return field;
}

describe('<aqua-text-field>', () => {
  it('passes on what autofill and phones go by', async () => {
    const field = await focusedField(
      '<aqua-text-field name="user" type="email" autocomplete="username" inputmode="email" maxlength="3"></aqua-text-field>',
    );
    await type('abcd');
    const { name, type: kind, autocomplete, inputMode } = part(field, 'input');
    expect([name, kind, autocomplete, inputMode, field.value]).to.eql(['user', 'email', 'username', 'email', 'abc']);
  });

  it('has the selection methods', async () => {
    const field = await focusedField('<aqua-text-field value="Hello"></aqua-text-field>');
    field.setSelectionRange(1, 4);
    field.setRangeText('ipp');
    field.selectionStart = field.selectionEnd = 5;
    await type('!');
    expect(field.value).to.equal('Hippo!');
  });

  it('follows its default until it is edited', async () => {
    const field = await focusedField('<aqua-text-field value="a"></aqua-text-field>');
    field.defaultValue = 'b';
    await press('End', 'c');
    field.defaultValue = 'd';
    expect(field.value).to.equal('bc');
  });

  it("does not give away a password's length once focus has left", async () => {
    const field = await focusedField('<aqua-text-field type="password" value="ab"></aqua-text-field>');
    field.blur();
    const short = await screenshot();
    field.value = 'a much longer password';
    expect(countDifferent(short, await screenshot())).to.equal(0);
    field.value = '';
    expect(countDifferent(short, await screenshot())).to.be.above(20);
  });

  itWithDevtools('input method', 'takes composed text, whose Return does not send the form', async () => {
    const root = await mount('<form><aqua-text-field></aqua-text-field></form>');
    const submits = record(root, 'submit', (event) => event.preventDefault());
    root.$('aqua-text-field').focus();
    await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await devtools('Input.insertText', { text: '日本' });
    expect([root.$('aqua-text-field').value, submits]).to.eql(['日本', []]);
  });

  it("reads and shows numbers as the page's language writes them", async () => {
    const field = await focusedField(
      '<aqua-text-field type="number" step="any" value="0.5"></aqua-text-field>',
      'lang="de"',
    );
    expect(part(field, 'input').value).to.equal('0,5');
    // As a framework does, write every value straight back.
    field.addEventListener('input', () => (field.value = String(field.value)));
    field.select();
    await type('-1.234,05');
    expect(field.valueAsNumber).to.equal(-1234.05);
    await type('x');
    expect([field.value, field.validity.badInput]).to.eql(['', true]);
    expect(field.validationMessage).to.include('-1.234,05x').and.include('1.234,5');
  });

  it('steps a number by arrow keys', async () => {
    const field = await focusedField('<aqua-text-field type="number" step="0.1" max="0.3"></aqua-text-field>');
    await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect(field.value).to.equal('0.3');
  });
});

describe('<aqua-combo-box>', () => {
  it('opens a list as wide as itself, with the typed item highlighted', async () => {
    const field = await focusedField(combo);
    await type('lis');
    await click(part(field, 'button'));
    expect(inner(field, '#active').textContent.trim()).to.equal('Lisbon');
    expect(box(part(field, 'list')).width).to.be.closeTo(box(part(field, 'field')).width, 0.5);
    const events = record(field, 'input change');
    await click(parts(field, 'option')[3]);
    expect([field.value, field.open, events]).to.eql(['Osaka', false, ['input', 'change']]);
  });

  for (const [key, value] of [
    ['Enter', 'Lima'],
    ['Space', 'Lima'],
    ['Escape', 'x'],
  ]) {
    it(`shows each item in the field as arrows move, until ${key}`, async () => {
      const field = await focusedField(combo);
      await press('x', 'ArrowDown');
      expect(field.value).to.equal('Lagos');
      await press('ArrowDown', key);
      expect([field.value, field.open]).to.eql([value, false]);
    });
  }

  it('closes on a click in the field, and keeps free text', async () => {
    const field = await focusedField(combo);
    await press('Alt+ArrowDown');
    await type('La Paz');
    await click(part(field, 'input'));
    expect([field.value, field.open]).to.eql(['La Paz', false]);
  });
});

describe('<aqua-shortcut-field>', () => {
  const markup = `<aqua-menu label="M"><aqua-menu-item shortcut="Mod+B">Bold</aqua-menu-item><aqua-menu-item id="own" shortcut="Mod+I">Italic</aqua-menu-item></aqua-menu>
    <aqua-shortcut-field for="own" name="keys"></aqua-shortcut-field>`;

  it('records keys for its item, without running it', async () => {
    const field = await focusedField(markup);
    const events = record(field.parentNode, 'change aqua-select');
    await press('Control+i', 'Control+Shift+K');
    expect([field.value, document.querySelector('#own').shortcut, inner(field, 'input').value]).to.eql([
      'Mod+Shift+K',
      'Mod+Shift+K',
      '⌃⇧K',
    ]);
    await press('Backspace');
    expect([field.value, events]).to.eql(['', ['change', 'change']]);
  });

  it('names a conflict or the missing modifier, and keeps the old keys', async () => {
    const field = await focusedField(markup);
    for (const [keys, words] of [
      ['Control+b', '“Bold”'],
      ['Shift+K', 'must include ⌃'],
    ]) {
      await press(keys);
      await settle();
      expect(part(field, 'message').textContent).to.include(words);
    }
    expect(field.value).to.equal('Mod+I');
  });
});

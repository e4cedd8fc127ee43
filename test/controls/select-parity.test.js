/** The pop-up button and its options beside <select>, and native options in our controls. */
import { expectAccessible } from '../support/axe.js';
import { click, press, type } from '../support/input.js';
import { expect, focused, inner, mount, part, parts, record, settle, until, warningsOf } from '../support/page.js';
import {
  calling,
  exceptIn,
  formOperations,
  marking,
  memberSuite,
  operation,
  setting,
  twinSuite,
} from '../support/twins.js';

memberSuite('aqua-popup-button', HTMLSelectElement);
memberSuite('aqua-option', HTMLOptionElement);

// WebKit chooses a disabled option when there is no other.
const disabled = exceptIn('webkit', ['disabled']);
const lines = (tag) =>
  `<${tag} value="">None</${tag}><${tag} id="x" value="a">Apple</${tag}><hr>
  <optgroup label="Berries"><${tag} label="Short">  Long\n name </${tag}><${tag} value="c" ${disabled}>Cran</${tag}></optgroup>`;
const eachOption = (property) =>
  Object.assign((control) => [...control.options].map((option) => option[property]).join('|'), {
    toString: () => `each ${property}`,
  });

for (const tag of ['aqua-option', 'option']) {
  /** Values are never used twice, since ours remembers a chosen value whose option has gone. */
  const fresh = (scene, selected = false) => {
    const option = document.createElement(scene.ours ? tag : 'option');
    option.text = `New ${(scene.made = (scene.made ?? 0) + 1)}`;
    option.defaultSelected = selected;
    return option;
  };
  // Nothing tells us at once of a change to a native option, nor to one outside a document. Any getter takes it in.
  const change = (run, name = String(run)) =>
    operation((control, scene) => {
      run(control, scene);
      if (tag === 'option' || !control.isConnected) return control.length;
    }, name);
  const onOption = (index, property, ...values) =>
    values.map((value) =>
      change(
        ({ options }) => options[index] && (options[index][property] = value),
        `[${index}].${property} = ${value}`,
      ),
    );

  twinSuite(`A pop-up button of <${tag}>`, {
    ours: `<aqua-popup-button name="c">${lines(tag)}</aqua-popup-button>`,
    native: `<select name="c">${lines('option')}</select>`,
    runs: 150,
    read: [
      ...['value', 'selectedIndex', 'length', 'type'],
      ...['selected', 'index', 'text', 'label', 'value'].map(eachOption),
      (control) => [control.selectedOptions.length, control.options.selectedIndex, control.item(1)?.text],
      (control) => [control.namedItem('x')?.text, control[2]?.text, control.options.x?.index, [...control].length],
    ],
    operations: [
      ...formOperations,
      ...setting('selectedIndex', -1, 0, 2, 3, '1', 1.9, 99, NaN),
      ...calling('remove', [0], [1], [-1], [99], ['2']),
      ...calling('add', ['text'], [null]),
      ...marking('autocomplete', 'off'),
      ...onOption(1, 'selected', true),
      ...onOption(2, 'selected', true),
      ...onOption(2, 'text', 'Other'),
      operation((control) => void (control.length > 1 && (control.value = control.options[1].value))),
      // WebKit can be left with nothing chosen.
      ...exceptIn('webkit', [operation(({ selectedOptions: [chosen] }) => void (chosen && (chosen.selected = false)))]),
      operation((control) => void (control.options.length = Math.min(control.length, 2))),
      operation((control, scene) => control.add(fresh(scene))),
      // Chromium cannot add before an option of a group, as the standard asks.
      operation((control, scene) => control.add(fresh(scene, true), control[1]?.parentNode === control ? 1 : -1)),
      operation((control, scene) => control.options.add(fresh(scene), control.firstElementChild)),
      operation((control, scene) => control.add(fresh(scene), scene.form)),
      operation((control) => void (control.options[0] = null)),
      change((control, scene) => control.append(fresh(scene, true))),
      change((control, scene) => control.prepend(Object.assign(fresh(scene), { selected: true }))),
      change((control) => control.options[0]?.remove()),
      change((control) => control.replaceChildren()),
    ],
  });
}

describe('the options of a pop-up button', () => {
  const abc = ['a', 'b', 'c'].map((value) => `<aqua-option>${value}</aqua-option>`).join('');
  const popup = async (content = abc) => (await mount(`<aqua-popup-button>${content}</aqua-popup-button>`)).firstChild;

  it('are live, and still an array whose methods work on a copy', async () => {
    const select = await popup();
    const { options, selectedOptions } = select;
    select.value = 'c';
    expect([Array.isArray(options), options === select.options, selectedOptions[0].value]).to.eql([true, true, 'c']);
    expect([Object.keys(options), options.reverse().map(({ value }) => value), options[0].value]).to.eql([
      ['0', '1', '2'],
      ['c', 'b', 'a'],
      'a',
    ]);
    for (const option of options) option.remove();
    expect(options.length).to.equal(0);
  });

  it('grow by blanks, and are replaced by index', async () => {
    const select = await popup();
    select.options[4] = new Option('e');
    select[0] = new Option('z');
    select.length = 6;
    select.length = -1;
    expect(select.options.map(({ value }) => value)).to.eql(['z', 'b', 'c', '', 'e', '']);
  });

  it('are added to a group before one of its own', async () => {
    const select = await popup('<optgroup><option>a</option></optgroup>');
    select.add(new Option('b'), 0);
    expect(select.firstChild.textContent).to.equal('ba');
  });

  it('follow their `selected` attribute until code or the user has set them', async () => {
    const select = await popup();
    const [, b, c] = select.options;
    select.value = 'b';
    c.defaultSelected = true;
    expect(select.value).to.equal('c');
    b.defaultSelected = true;
    expect(select.value).to.equal('c');
    c.defaultSelected = false;
    expect(select.value).to.equal('a');
  });

  it('keep the chosen value when a framework reuses them for other values', async () => {
    const select = await popup();
    select.value = 'b';
    select.options.forEach((option, index) => (option.text = 'bcd'[index]));
    expect([select.value, select.selectedIndex]).to.eql(['b', 0]);
  });

  it('keep a no-break space and an icon, and leave out a script', async () => {
    const [option] = (await popup('<aqua-option>&nbsp;a <b>b</b><script>0</script><i slot="icon">i</i></aqua-option>'))
      .options;
    expect(option.text).to.equal('\u00a0a b');
    option.text = 'c';
    expect([option.value, option.children.length]).to.eql(['c', 1]);
  });

  it('are native again once they are moved to a <select>', async () => {
    const [a, b] = (await popup('<option>a</option><option>b</option>')).options;
    const select = document.createElement('select');
    select.append(b, a);
    b.selected = true;
    expect([select.value, a.selected, a.index]).to.eql(['b', false, 1]);
  });
});

const grouped = `<option>Rye</option><hr><optgroup label="White"><option>Bap</option><option hidden>Bun</option></optgroup>
  <optgroup label="Sold out" disabled><option>Spelt</option></optgroup><optgroup hidden><option>Teff</option></optgroup>`;
const rowOf = (control, words) => parts(control, 'option').find((row) => row.textContent.trim() === words);

for (const tag of ['aqua-popup-button', 'aqua-combo-box']) {
  const scene = async (content) => (await mount(`<main><${tag} label="Bread">${content}</${tag}></main>`)).$(tag);

  describe(`<${tag}>`, () => {
    it('draws native options in their groups, and takes one', async () => {
      const control = await scene(grouped);
      void control.show();
      const rows = parts(control, 'option').map(
        (row) => `${row.closest('[role=group]')?.ariaLabel} ${row.textContent.trim()} ${row.ariaDisabled}`,
      );
      expect(rows).to.eql(['undefined Rye null', 'White Bap null', 'Sold out Spelt true']);
      await expectAccessible(control.parentNode);
      await click(rowOf(control, 'Bap'));
      await until(() => control.value === 'Bap');
    });

    it('warns once of children that it cannot use, and not of wrappers or a help tag', async () => {
      for (const stray of ['<li>A</li><li>B</li>', '<aqua-menu-item>A</aqua-menu-item>', 'A, B', '<slot></slot>']) {
        const warnings = await warningsOf(async () => (await scene(stray)).append(new Option('C')));
        expect(warnings, stray).to.have.length(1);
        expect(warnings[0]).to.include('Write <aqua-option> or <option>');
      }
      expect(await warningsOf(() => scene(`<div>${grouped}</div><aqua-help-tag>Help</aqua-help-tag>`))).to.eql([]);
    });

    it('keeps the highlight on its option when the children change under the open list', async () => {
      const control = await scene('<option>A</option><option>B</option>');
      control.focus();
      await press('ArrowDown', 'ArrowDown');
      control.innerHTML = '<option>New</option><option>A</option><option>B</option>';
      await settle();
      expect((inner(control, '#active') ?? focused()).textContent.trim()).to.equal('B');
      await press('ArrowUp', 'Enter');
      await until(() => !control.open);
      expect(control.value).to.equal('A');
    });

    it('closes when a fieldset disables it, and then refuses showPicker()', async () => {
      const root = await mount(`<fieldset><${tag}><option>A</option></${tag}></fieldset><button>Pick</button>`);
      const control = root.$(tag);
      root.$('button').onclick = () => control.showPicker();
      await click(root.$('button'));
      expect(control.open).to.equal(true);
      root.firstChild.disabled = true;
      expect(control.open).to.equal(false);
      expect(() => control.showPicker()).to.throw(DOMException, 'can change');
    });
  });
}

describe('an option that goes while the user is on it', () => {
  it('is not taken by Return in a combo box', async () => {
    const combo = (await mount('<aqua-combo-box><option>Apple</option></aqua-combo-box>')).firstChild;
    await click(part(combo, 'button'));
    await type('Ap');
    combo.firstChild.text = 'Pear';
    await press('Enter');
    expect([combo.value, combo.open]).to.eql(['Ap', false]);
  });

  it('is not taken by a pop-up button as its menu closes, though an equal one is', async () => {
    for (const [replacement, value, events] of [
      ['<option>A</option><option>C</option>', 'A', []],
      ['<option>A</option><option disabled>B</option>', 'A', []],
      ['<option>A</option><option>B</option>', 'B', ['change']],
    ]) {
      const select = (await mount('<aqua-popup-button><option>A</option><option>B</option></aqua-popup-button>'))
        .firstChild;
      const changes = record(select, 'change');
      select.addEventListener('aqua-close', () => (select.innerHTML = replacement));
      select.focus();
      await press('Space', 'ArrowDown', 'Enter');
      await until(() => !select.open);
      expect([select.value, changes]).to.eql([value, events]);
    }
  });
});

it('a combo box offers the <datalist> that it names, and follows it while open', async () => {
  const root = await mount(
    '<aqua-combo-box list="d"></aqua-combo-box><datalist id="d"><option value="Lima"></datalist>',
  );
  const combo = root.firstChild;
  await click(part(combo, 'button'));
  combo.list.append(new Option('Oslo'));
  await settle();
  expect(parts(combo, 'option').map((row) => row.textContent.trim())).to.eql(['Lima', 'Oslo']);
  await press('ArrowDown', 'Enter');
  expect(combo.value).to.equal('Lima');
});

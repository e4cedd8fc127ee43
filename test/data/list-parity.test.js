/** The list beside <select size>, and native options in it. */
import { expectAccessible } from '../support/axe.js';
import { click, press } from '../support/input.js';
import { expect, mount, part, parts, record, settle } from '../support/page.js';
import { calling, formOperations, memberSuite, operation, setting, twinSuite } from '../support/twins.js';
import { activeOf } from './scene.js';

memberSuite('aqua-list', HTMLSelectElement);

const lines = (tag) => `<${tag} value="">None</${tag}><${tag} value="a" selected>Apple</${tag}><hr>
  <optgroup label="Berries"><${tag}>Blue</${tag}><${tag} value="c" disabled>Cran</${tag}></optgroup>`;
const selectedness = (control) => [...control.options].map(({ selected }) => +selected).join('');

for (const [tag, multiple] of [
  ['aqua-option', ''],
  ['aqua-option', 'multiple'],
  ['option', 'multiple'],
]) {
  /** Values are never used twice, since ours remembers a selected value whose option has gone. */
  const fresh = (scene, properties) =>
    Object.assign(
      document.createElement(scene.ours ? tag : 'option'),
      { text: `New ${(scene.made = (scene.made ?? 0) + 1)}` },
      properties,
    );
  // Nothing tells us at once of a change to a native option, nor to one outside a document. Any getter takes it in.
  const change = (run, name = String(run)) =>
    operation((control, scene) => {
      run(control, scene);
      if (tag === 'option' || !control.isConnected) return control.length;
    }, name);
  const onOption = (index, property, value) =>
    change(({ options }) => options[index] && (options[index][property] = value), `[${index}].${property} = ${value}`);

  twinSuite(`A list ${multiple} of <${tag}>`, {
    ours: `<aqua-list name="c" ${multiple}>${lines(tag)}</aqua-list>`,
    native: `<select name="c" size="4" ${multiple}>${lines('option')}</select>`,
    runs: 80,
    read: ['value', 'selectedIndex', 'length', 'type', selectedness, (control) => control.selectedOptions.length],
    operations: [
      ...formOperations,
      ...setting('selectedIndex', -1, 0, 2, 3, '1', 99),
      ...calling('remove', [0], [1], [99]),
      ...[0, 1, 3].flatMap((index) => [true, false].map((on) => onOption(index, 'selected', on))),
      onOption(2, 'text', 'Other'),
      onOption(1, 'disabled', true),
      operation((control) => void (control.length > 1 && (control.value = control.options[1].value))),
      operation((control, scene) => control.add(fresh(scene))),
      change((control, scene) => control.append(fresh(scene, { defaultSelected: true }))),
      change((control, scene) => control.prepend(fresh(scene, { selected: true }))),
      change((control) => control.replaceChildren()),
    ],
  });
}

describe('the options of a list', () => {
  const listOf = async (content, attributes = '') =>
    (await mount(`<main><form><aqua-list name="n" label="Bread" ${attributes}>${content}</aqua-list></form></main>`)).$('aqua-list');
  const abc = '<option>a</option><option selected>b</option><option>c</option>';

  it('stand in groups, and the keys pass over titles, rules and what is disabled', async () => {
    const list = await listOf(`<optgroup label="Dark"><option>Rye</option><option hidden>Bun</option></optgroup><hr>
      <optgroup label="Sold out" disabled><option>Spelt</option></optgroup><option>Bap</option>`);
    const heard = record(list, 'change', () => list.value);
    list.focus();
    await press('ArrowDown', 'ArrowDown', 'Home', 'ArrowUp', 's');
    await click(part(list, 'group-label'));
    const { ariaDescription, ariaPosInSet, ariaSetSize } = activeOf(list);
    expect([heard, ariaDescription, ariaPosInSet, ariaSetSize]).to.eql([['Rye', 'Bap', 'Rye'], 'Dark', '1', '3']);
    expect(parts(list, 'group-label').map(({ textContent }) => textContent)).to.eql(['Dark', 'Sold out']);
    await expectAccessible(list.closest('main'));
  });

  it('are told apart though their values are equal', async () => {
    const list = await listOf('<option value="1">Canada</option><option value="1">USA</option>');
    await click(parts(list, 'item')[1]);
    expect([list.selectedIndex, new FormData(list.form).getAll('n'), parts(list, 'item')[0].ariaSelected]).to.eql([
      1,
      ['1'],
      'false',
    ]);
  });

  it('may come late, be replaced or be reused, and what was selected holds', async () => {
    const list = await listOf('', 'multiple');
    list.values = ['a', 'c'];
    list.innerHTML = abc.replace(' selected', '');
    await settle();
    const [row] = parts(list, 'item');
    list.innerHTML = abc;
    await settle();
    expect([list.values, row.isConnected, row.ariaSelected]).to.eql([['a', 'c'], true, 'true']);
    list.options.forEach((option, index) => (option.text = 'cde'[index]));
    expect([list.values, list.selectedIndex]).to.eql([['c'], 0]);
    list.form.reset();
    expect(list.values).to.eql(['d']);
  });

  it('keep one selected when it is no longer `multiple`', async () => {
    const list = await listOf(abc, 'multiple');
    list.selectAll();
    list.multiple = false;
    expect([list.values, list.type]).to.eql([['a'], 'select-one']);
  });
});

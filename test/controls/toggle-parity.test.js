/** Checkboxes and radio buttons beside native ones, and radio buttons that are joined by their name. */
import { expectAccessible } from '../support/axe.js';
import { click, press } from '../support/input.js';
import { expect, expectFocus, inner, mount, record, settle, warningsOf } from '../support/page.js';
import {
  calling,
  exceptIn,
  formOperations,
  marking,
  memberSuite,
  operation,
  setting,
  twinSuite,
  validityOf,
} from '../support/twins.js';

memberSuite('aqua-checkbox', HTMLInputElement);
memberSuite('aqua-radio', HTMLInputElement);

/** Clicks with a listener that notes the state, and then does something to the event. */
const clicking = (...methods) =>
  operation((control) => {
    let seen;
    const listener = (event) => {
      seen = control.checked;
      for (const method of methods) event[method]();
    };
    control.addEventListener('click', listener);
    control.click();
    control.removeEventListener('click', listener);
    return seen;
  }, `click, then ${methods}`);

const checking = [
  ...setting('checked', true, false, 1, null),
  ...setting('value', 'yes', '', null, 7),
  ...calling('click', []),
  clicking('preventDefault'),
  clicking('stopPropagation'),
  clicking('stopImmediatePropagation'),
];

for (const markup of ['aqua-checkbox', 'aqua-bevel-button behavior="toggle"']) {
  const isCheckbox = markup === 'aqua-checkbox';
  twinSuite(`<${markup}>`, {
    ours: `<${markup} name="c"></${markup.split(' ')[0]}>`,
    native: '<input type="checkbox" name="c">',
    read: ['checked', 'defaultChecked', 'value', 'defaultValue', 'indeterminate', 'type'],
    operations: [
      ...formOperations,
      ...checking,
      ...setting('defaultChecked', true, false),
      ...marking('value', 'b', null),
      // A mixed bevel button always goes in.
      ...(isCheckbox ? setting('indeterminate', true) : []),
      operation(
        (control) =>
          control.disabled ||
          control.matches(':disabled') ||
          control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true })),
      ),
    ],
  });
}

const radiosOf = ({ form }) => [...form.querySelectorAll('[value]')];
const onRadio = (index, operations) =>
  operations.map((step) =>
    operation((_, scene) => radiosOf(scene)[index] && step.run(radiosOf(scene)[index], scene), `[${index}] ${step}`),
  );
const three = (build) =>
  build('name="c" value="a"') + build('name="c" value="b" checked') + build('name="d" value="c"');

twinSuite('A set of radio buttons', {
  ours: three((attributes) => `<aqua-radio ${attributes}></aqua-radio>`),
  native: three((attributes) => `<input type="radio" ${attributes}>`),
  runs: 120,
  read: [(_, scene) => radiosOf(scene).map((radio) => `${radio.checked} ${validityOf(radio)}`), 'type'],
  operations: [
    operation((_, { form }) => form.reset()),
    operation((_, { form }) => form.checkValidity()),
    ...[0, 1, 2].flatMap((index) =>
      onRadio(index, [
        ...checking,
        // Firefox has one dirty flag for a whole set.
        ...exceptIn('firefox', setting('defaultChecked', true, false)),
        ...setting('name', 'c', 'd'),
        ...setting('required', true, false),
        operation((radio, { fieldset }) => fieldset.append(radio)),
      ]),
    ),
    ...onRadio(1, [operation((radio, { control }) => void (radio === control || radio.remove()))]),
  ],
});

describe('radio buttons without a group', () => {
  const radio = (value, attributes = '') => `<aqua-radio name="r" value="${value}" ${attributes}>${value}</aqua-radio>`;
  const sent = (form) => new FormData(form).getAll('r');

  it('are one tab stop, whose arrows skip what cannot be chosen', async () => {
    const root = await mount(`<main><form><input aria-label="A"><p hidden>${radio('h')}</p><p>${radio('a')}</p>
      ${radio('b', 'disabled')}<p>${radio('c')}</p><input aria-label="B"></form></main>`);
    const events = record(root, 'click input change', ({ type, target }) => `${type} ${target.value}`);
    root.$('input').focus();
    await press('Tab', 'Tab');
    expectFocus(root.$$('input')[1]);
    await press('Shift+Tab');
    expectFocus(root.$('[value=c]'));
    await press('ArrowDown', 'Tab', 'Shift+Tab');
    expectFocus(root.$('[value=a]'));
    expect([sent(root.$('form')), events]).to.eql([['a'], ['click a', 'input a', 'change a']]);
    const { ariaPosInSet, ariaSetSize } = inner(root.$('[value=a]'), '[role=radio]');
    expect([ariaPosInSet, ariaSetSize]).to.eql(['2', '4']);
    await expectAccessible(root);
  });

  it('are joined within one form, also to native ones, and take a label and Return', async () => {
    const root = await mount(`<form>${radio('a', 'id="a"')}<input type="radio" name="r" value="n" checked>
      <label for="a">First</label><button>Go</button></form><form>${radio('z', 'checked')}</form>`);
    const [first, second] = root.$$('form');
    const submits = record(root, 'submit', (event) => event.preventDefault());
    await click(root.$('label'));
    await press('Enter');
    expect([sent(first), sent(second), submits.length]).to.eql([['a'], ['z'], 1]);
    await click(root.$('input'));
    expect(sent(first)).to.eql(['n']);
  });

  it('block their form while one is required and none is on', async () => {
    const root = await mount(`<form>${radio('a')}${radio('b', 'required')}<button>Go</button></form>`);
    await click(root.$('button'));
    expectFocus(root.$('[value=a]'));
    root.$('[value=a]').checked = true;
    expect(root.firstChild.checkValidity()).to.equal(true);
  });

  it('send their own name from a group that has none, and only then', async () => {
    const root = await mount(`<form><aqua-radio-group>${radio('a', 'checked')}${radio('b')}</aqua-radio-group></form>`);
    const form = root.firstChild;
    root.$('[value=b]').click();
    expect([...new FormData(form)]).to.eql([['r', 'b']]);
    form.firstChild.name = 'g';
    expect([...new FormData(form)]).to.eql([['g', 'b']]);
  });

  it('are switched off by a group box whose title is unchecked from code', async () => {
    const root = await mount(`<form><aqua-group-box><aqua-checkbox slot="label" checked>On</aqua-checkbox>
      ${radio('a', 'checked')}</aqua-group-box></form>`);
    root.$('aqua-checkbox').checked = false;
    expect(sent(root.firstChild)).to.eql([]);
    root.$('aqua-checkbox').checked = true;
    expect(sent(root.firstChild)).to.eql(['a']);
  });
});

it('a group of the wrong children says what to write, once', async () => {
  for (const [tag, child, advice] of [
    ['aqua-radio-group', '<label><input type="radio">A</label>', 'Write <aqua-radio>'],
    ['aqua-radio-group', '<aqua-option>A</aqua-option>', 'Write <aqua-radio>'],
    ['aqua-bevel-group', '<button>A</button>', 'Write <aqua-bevel-button>'],
  ]) {
    const warnings = await warningsOf(() => mount(`<${tag}>${child}${child}</${tag}>`));
    expect(warnings.map((warning) => warning.includes(advice))).to.eql([true]);
  }
});

it('a real click that is cancelled is undone before the next task, though it was stopped', async () => {
  const root = await mount('<aqua-checkbox onclick="event.stopPropagation(); return false">A</aqua-checkbox>');
  const box = root.firstChild;
  const seen = [];
  root.addEventListener('click', () => setTimeout(() => seen.push(box.checked)), true);
  await click(box);
  await settle();
  expect([seen, inner(box, 'input').checked]).to.eql([[false], false]);
});

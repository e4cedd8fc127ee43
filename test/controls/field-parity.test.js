/** Fields, ranges, wells, the button and the progress bar beside their native counterparts. */
import { click, press, type } from '../support/input.js';
import { expect, inner, mount, part, record, until, warningsOf } from '../support/page.js';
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

for (const name of ['text-field', 'combo-box', 'slider', 'stepper', 'color-well', 'image-well'])
  memberSuite(`aqua-${name}`, HTMLInputElement);
memberSuite('aqua-text-area', HTMLTextAreaElement);

memberSuite('aqua-button', HTMLButtonElement);
memberSuite('aqua-progress', HTMLProgressElement);

const pair = (tag, native, attributes = '', content = '') => ({
  ours: `<${tag} name="c" ${attributes}>${content}</${tag}>`,
  native: `<${native} name="c" ${attributes}>${content}</${native.split(' ')[0]}>`,
});

const editing = [
  ...setting('value', 'Hello', '', null, 12, 'two\r\nlines', ' a@b.c '),
  ...setting('defaultValue', 'old', 'other text', ''),
  ...setting('readOnly', true, false),
  // Browsers refuse a `maxLength` below `minLength`, which the standard does not ask.
  ...setting('maxLength', 3, '4', 2.7, -5),
  ...marking('minlength', '2', '-1', '1 or so', null),
  ...marking('dirname', 'way', null),
  ...setting('dir', 'rtl', 'ltr'),
];
const textState = ['value', 'defaultValue', 'maxLength', 'minLength', 'readOnly', 'dirName', 'type'];
const selecting = [
  ...setting('value', 'Hello', 'Hello there', ''),
  ...setting('selectionStart', 2, 99, null),
  ...setting('selectionEnd', 1, 4, -1),
  ...setting('selectionDirection', 'backward', 'sideways'),
  // In Chromium this takes the focus, which the twins cannot share.
  operation((control) => control.select() ?? control.blur()),
  ...calling('setSelectionRange', [1, 3], [4, 2, 'backward'], [null, 2]),
  ...calling('setRangeText', ['x'], ['yz', 1, 2, 'select'], ['', 3, 1], ['x', 1], ['x', 0, 1, 'wrong']),
];
const selection = ['value', 'selectionStart', 'selectionEnd', 'selectionDirection'];

twinSuite('A text field', {
  ...pair('aqua-text-field', 'input', 'value="old"'),
  runs: 120,
  read: [...textState, 'valueAsNumber', 'multiple', 'pattern'],
  operations: [
    ...formOperations,
    ...editing,
    ...setting('type', 'text', 'search', 'email', 'url', 'password'),
    ...marking('pattern', '[a-z]+', '(', null),
    ...setting('multiple', true),
    ...setting('valueAsNumber', 1),
    ...calling('stepUp', []),
  ],
});
twinSuite('A combo box', {
  ...pair('aqua-combo-box', 'input', 'value="old"'),
  read: textState,
  operations: [...formOperations, ...editing, ...marking('pattern', '[a-z]+', null)],
});
twinSuite('A text area', {
  ...pair('aqua-text-area', 'textarea', '', 'old'),
  runs: 120,
  read: [...textState, 'textContent', 'textLength', 'rows', 'cols'],
  operations: [
    ...formOperations,
    ...editing,
    ...setting('rows', 5, 0, '7', 2.5),
    ...marking('cols', '0', '-3', '9'),
    // The form hears of new children when a getter asks, or else after this task.
    operation((control) => Object.assign(control, { textContent: 'bye' }).value),
    operation((control) => control.append('!') ?? control.value),
  ],
});
twinSuite("A text field's selection", {
  ...pair('aqua-text-field', 'input', 'value="old text"'),
  read: selection,
  operations: [...selecting, ...setting('defaultValue', 'new', 'longer than that')],
});
twinSuite("A text area's selection", {
  ...pair('aqua-text-area', 'textarea', '', 'old text'),
  read: selection,
  operations: selecting,
});

const stepping = [
  ...calling('stepUp', [], [2], [-1], [1.9], ['x']),
  ...calling('stepDown', [], [3]),
  ...setting('valueAsNumber', 4, '6'),
  ...exceptIn('webkit', setting('valueAsNumber', Infinity)),
];
const numberState = ['value', 'valueAsNumber', 'defaultValue', 'min', 'max', 'step', 'type'];

twinSuite('A number field', {
  ...pair('aqua-text-field', 'input', 'type="number" value="1.5"'),
  runs: 150,
  read: numberState,
  operations: [
    ...formOperations,
    ...stepping,
    ...setting('value', '2', '1e2', '-0.25', '', 'x', ' 1', '1,5'),
    ...exceptIn('webkit', setting('valueAsNumber', NaN)),
    ...setting('defaultValue', '3', 'x'),
    ...setting('readOnly', true, false),
    ...marking('min', '0', '2.5', 'x', null),
    ...marking('max', '5', null),
    ...marking('step', '2', '0.1', '0', null),
  ],
});
for (const limits of [
  '',
  'value="2.5"',
  'min="2" max="20" step="3"',
  ...exceptIn('firefox', ['min="9" max="1"']),
  'step="any" max="1"',
]) {
  twinSuite(`A slider (${limits})`, {
    ...pair('aqua-slider', 'input type="range"', limits),
    runs: 20,
    read: numberState,
    operations: [...formOperations, ...stepping, ...setting('value', '11', '12.6', '999', 'x', '', null)],
  });
}
twinSuite('A stepper', {
  ...pair('aqua-stepper', 'input type="range"', 'min="0" max="9" value="5"'),
  read: numberState,
  operations: [...formOperations, ...stepping, ...setting('value', '7', '99', '-4')],
});
twinSuite('A colour well', {
  ...pair('aqua-color-well', 'input type="color"'),
  read: ['value', 'defaultValue', 'type'],
  operations: [
    ...formOperations,
    ...setting('value', '#FF8800', '', null, '#gggggg'),
    ...setting('defaultValue', '#336699', 'wrong'),
  ],
});
twinSuite('An image well', {
  ...pair('aqua-image-well', 'input type="file"'),
  runs: 30,
  read: ['type', ({ files }) => [files.length, files[0]?.name], (control) => control.files === control.files],
  operations: [
    ...formOperations,
    ...setting('value', '', null),
    operation((control) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'], 'a.png', { type: 'image/png' }));
      control.files = transfer.files;
    }),
  ],
});
twinSuite('A progress bar', {
  ...pair('aqua-progress', 'progress'),
  read: ['value', 'max', 'position', (control) => [control.getAttribute('max'), control.hasAttribute('value')]],
  operations: [
    ...setting('value', 0, 0.5, 7, '3', -1, NaN, Infinity),
    ...setting('max', 10, 0.25, 0, -1, 'x'),
    ...marking('value', '2', null),
    ...exceptIn('firefox', marking('value', 'x', '')),
    ...marking('max', '4', '0', 'x', null),
    operation((control) => (control.value += 1)),
  ],
});
// Firefox resets no form that is outside a document.
for (const kind of ['submit', ...exceptIn('firefox', ['reset'])]) {
  twinSuite(`A ${kind} button`, {
    ...pair('aqua-button', 'button', `type="${kind}"`, 'Go'),
    runs: 30,
    read: ['value', 'type', (control, { form }) => control.form === form],
    operations: [
      ...calling('click', []),
      ...calling('checkValidity', []),
      ...setting('value', 'a'),
      ...(kind === 'submit' ? calling('setCustomValidity', ['Wrong'], ['']) : setting('disabled', true, false)),
    ],
  });
}

it('a text area with wrap="hard" sends a break wherever a line wraps', async () => {
  const root = await mount('<form><aqua-text-area name="t" wrap="hard" cols="8"></aqua-text-area></form>');
  const area = root.$('aqua-text-area');
  area.focus();
  await type('abcdef ghijkl');
  expect(new FormData(root.firstChild).get('t')).to.match(/^abcdef ?\r?\nghijkl$/);
  expect(area.value).to.equal('abcdef ghijkl');
});

it('dirname tells the direction that dir="auto" finds, and -1 takes a limit away', async () => {
  const root = await mount(
    '<form><aqua-text-field name="t" dirname="d" dir="auto" maxlength="2"></aqua-text-field></form>',
  );
  const field = Object.assign(root.$('aqua-text-field'), { value: 'שלום', maxLength: -1 });
  expect([new FormData(root.firstChild).get('d'), part(field, 'input').maxLength]).to.eql(['rtl', -1]);
});

it('a stepper takes Infinity for no number', async () => {
  const stepper = (await mount('<aqua-stepper value="1e999"></aqua-stepper>')).firstChild;
  expect([stepper.value, Object.assign(stepper, { value: '-Infinity' }).value]).to.eql(['0', '0']);
});

it('a colour well opens from its label, and closes when it is disabled', async () => {
  const root = await mount('<label for="w">Ink</label><aqua-color-well id="w"></aqua-color-well>');
  const well = root.lastChild;
  await click(root.firstChild);
  await until(() => inner(well, ':popover-open'));
  well.disabled = true;
  await until(() => !inner(well, ':popover-open'));
});

describe('a button with a target', () => {
  it('toggles a popover by pointer and by key, though that comes later in the page', async () => {
    const root = await mount('<aqua-button popovertarget="p">More</aqua-button>');
    root.insertAdjacentHTML('beforeend', '<div id="p" popover>Text</div>');
    const [button, popover] = root.children;
    const states = [];
    for (const act of [() => click(button), () => click(button), () => (button.focus(), press('Space'))]) {
      await act();
      states.push(popover.matches(':popover-open'));
    }
    button.popoverTargetElement = null;
    button.click();
    expect([...states, popover.matches(':popover-open')]).to.eql([true, false, true, true]);
  });

  it('closes a dialog with its value', async () => {
    const root = await mount(
      '<aqua-dialog id="d" label="D"><aqua-button commandfor="d" command="close" value="ok">OK</aqua-button></aqua-dialog>',
    );
    const result = root.firstChild.show();
    root.$('aqua-button').click();
    expect(await result).to.equal('ok');
  });

  const withCommands = 'command' in HTMLButtonElement.prototype ? it : it.skip;
  withCommands('gives a command to an element that has no id (in an engine that has commands)', async () => {
    const root = await mount('<aqua-button command="--turn">Turn</aqua-button><p>Text</p>');
    const [button, target] = root.children;
    const commands = record(target, 'command', ({ command, source }) => [command, source === button]);
    button.commandForElement = target;
    await click(button);
    expect(commands).to.eql([['--turn', true]]);
  });
});

it('markup that a control cannot use gets one warning that says what to write', async () => {
  for (const [markup, advice] of [
    ['<aqua-button label="OK"></aqua-button>', 'as its content'],
    ['<aqua-text-field list="d"></aqua-text-field>', '<aqua-combo-box'],
    ['<aqua-popup-button multiple><option>A</option></aqua-popup-button>', '<aqua-list multiple>'],
    ['<aqua-image-well multiple></aqua-image-well>', '<input type="file">'],
  ]) {
    const warnings = await warningsOf(() => mount(markup));
    expect(warnings.map((warning) => warning.includes(advice))).to.eql([true]);
  }
});

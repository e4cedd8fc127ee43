import { formSuite } from '../support/form-suite.js';
import { click, press, type } from '../support/input.js';
import { until } from '../support/page.js';
import '../support/radio-twin.js';

const element =
  (tag, fixed = '', content = '') =>
  (attributes) =>
    `<${tag} ${fixed} ${attributes}>${content}</${tag}>`;
const input =
  (kind, fixed = '') =>
  (attributes) =>
    `<input type="${kind}" ${fixed} ${attributes}>`;
const setting = (...values) => values.map((value) => ['value', value]);
const typing = (text) => async (control) => {
  control.focus();
  await press('End');
  await type(text);
};
const pressing =
  (...keys) =>
  (control) => {
    control.focus();
    return press(...keys);
  };
const options = (tag) =>
  `<${tag} value="">None</${tag}><${tag} value="a">Apple</${tag}><${tag} value="b">Berry</${tag}>`;
const members = (tag) => ['a', 'b', 'c'].map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');

const text = { preset: 'value="old"', edit: typing('ab'), values: setting('new', '', 'two\nlines'), role: 'textbox' };
formSuite('A text field', { ...text, ours: element('aqua-text-field'), native: input('text') });
formSuite('An email field', {
  ...text,
  ours: element('aqua-text-field', 'type="email" minlength="9"'),
  native: input('email', 'minlength="9"'),
  preset: 'value="ada@example.org"',
  values: setting('bob@example.org', 'not one', ' spaced@example.org '),
});
formSuite('A number field', {
  ours: element('aqua-text-field', 'type="number" min="0" max="50" step="0.5"'),
  native: input('number', 'min="0" max="50" step="0.5"'),
  preset: 'value="1"',
  edit: typing('2'),
  values: setting('2.5', '-1', '51', '0.3', ''),
  role: 'spinbutton',
});
formSuite('A combo box', {
  ...text,
  ours: element('aqua-combo-box', '', options('aqua-option')),
  native: input('text'),
  role: 'combobox',
});
formSuite('A text area', {
  ...text,
  ours: element('aqua-text-area', '', ''),
  native: (attributes) => `<textarea ${attributes}>${attributes.includes('value=') ? 'old' : ''}</textarea>`,
  submits: false,
});

const checkable = {
  edit: click,
  values: [
    ['checked', true],
    ['checked', false],
    ['value', 'yes'],
    ['defaultChecked', true],
  ],
  native: input('checkbox'),
};
formSuite('A checkbox', { ...checkable, ours: element('aqua-checkbox'), role: 'checkbox', submits: 'with a button' });
formSuite('A bevel toggle', {
  ...checkable,
  ours: element('aqua-bevel-button', 'behavior="toggle"'),
  role: 'button',
  submits: false,
});

const exclusive = {
  native: element('radio-twin'),
  preset: 'value="a"',
  edit: pressing('ArrowDown'),
  values: setting('c', 'b', 'none'),
  role: 'radiogroup',
  labelable: false,
};
formSuite('A radio group', {
  ...exclusive,
  ours: element('aqua-radio-group', '', members('aqua-radio')),
  submits: 'with a button',
});
formSuite('A bevel group', {
  ...exclusive,
  ours: element('aqua-bevel-group', '', members('aqua-bevel-button')),
  submits: false,
});

formSuite('A pop-up button', {
  ours: element('aqua-popup-button', '', options('aqua-option')),
  native: element('select', '', options('option')),
  edit: async (control) => {
    await pressing('b')(control);
    await until(() => control.value === 'b');
  },
  values: [...setting('b', '', 'none'), ['selectedIndex', 1], ['selectedIndex', -1]],
  role: 'combobox',
  submits: false,
});

formSuite('A slider', {
  ours: element('aqua-slider', 'min="2" max="20" step="3"'),
  native: input('range', 'min="2" max="20" step="3"'),
  preset: 'value="5"',
  edit: pressing('ArrowRight'),
  values: setting('11', '12.6', '99', 'x'),
  role: 'slider',
  submits: 'with a button',
  requirable: false,
});

formSuite('A stepper', {
  ours: element('aqua-stepper', 'min="0" max="9"'),
  native: input('range', 'min="0" max="9"'),
  preset: 'value="5"',
  edit: pressing('ArrowUp'),
  values: setting('7', '99', '-4'),
  role: 'spinbutton',
  submits: 'with a button',
  requirable: false,
  labelable: false,
});

formSuite('A clock', {
  ours: element('aqua-clock', 'min="2000-01-01"'),
  native: input('date', 'min="2000-01-01"'),
  preset: 'value="2002-08-24"',
  edit: pressing('ArrowUp'),
  values: setting('2004-02-29', '1999-12-31', ''),
  role: 'group',
  submits: 'with a button',
});

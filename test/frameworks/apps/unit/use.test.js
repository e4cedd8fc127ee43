import 'aqua-elements';
import userEvent from '@testing-library/user-event';
import { screen } from 'shadow-dom-testing-library';
import { afterEach, expect, test, vi } from 'vitest';

const byRole = (role, name) => screen.findByShadowRole(role, { name });
const $ = (selector) => document.querySelector(selector);
const entries = () => [...new FormData($('form'))].map((entry) => entry.join('='));

// docs/frameworks.md says what does not work in happy-dom.
const inJsdom = test.skipIf('happyDOM' in window);

afterEach(() => document.body.replaceChildren());

function showForm() {
  document.body.innerHTML = `
    <form>
      <aqua-text-field name="name" label="Name" required></aqua-text-field>
      <input name="native" value="plain" aria-label="Native">
      <label for="notes">Notes</label><aqua-text-area id="notes" name="notes"></aqua-text-area>
      <aqua-checkbox name="agree">Agree</aqua-checkbox>
      <aqua-radio-group name="paper" label="Paper" value="a4">
        <aqua-radio value="a4">A4</aqua-radio><aqua-radio value="letter">Letter</aqua-radio>
      </aqua-radio-group>
      <aqua-popup-button name="fruit" label="Fruit">
        <aqua-option>Apple</aqua-option><aqua-option>Plum</aqua-option>
      </aqua-popup-button>
      <fieldset><aqua-slider name="volume" label="Volume" value="3"></aqua-slider></fieldset>
      <aqua-button type="reset">Revert</aqua-button>
      <aqua-button type="submit" name="do" value="save">Save</aqua-button>
    </form>`;
  const sent = [];
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(event.target, event.submitter)));
  });
  return sent;
}

const untouched = ['name=', 'native=plain', 'notes=', 'paper=a4', 'fruit=Apple', 'volume=3'];

inJsdom('an invalid control keeps the form back and takes the focus, and Return sends a valid form', async () => {
  const user = userEvent.setup();
  const sent = showForm();
  await user.click(await byRole('button', 'Save'));
  expect([sent, $('form').checkValidity(), $('aqua-text-field').validity.valueMissing]).toEqual([[], false, true]);
  expect(document.activeElement).toBe($('aqua-text-field'));
  await user.keyboard('Ada{Enter}');
  expect(sent).toMatchObject([{ name: 'Ada', do: 'save' }]);
});

test('the form knows its controls, and leaves out those of a disabled fieldset', async () => {
  showForm();
  await vi.waitFor(() => expect(entries()).toEqual(untouched));
  expect($('form').elements.fruit).toBe($('aqua-popup-button'));
  $('fieldset').disabled = true;
  expect(entries()).toEqual(untouched.slice(0, -1));
});

test('a user chooses from a pop-up of native options by keys', async () => {
  document.body.innerHTML = '<aqua-popup-button label="Size"><option>S</option><option>M</option></aqua-popup-button>';
  (await byRole('combobox', 'Size')).focus();
  await userEvent.keyboard(' {ArrowDown}{Enter}');
  await vi.waitFor(() => expect($('aqua-popup-button').value).toBe('M'));
});

inJsdom.each([
  ['a button', async () => userEvent.click(await byRole('button', 'Erase')), 'erase'],
  ['Return', () => userEvent.keyboard('{Enter}'), 'erase'],
  ['Escape', () => userEvent.keyboard('{Escape}'), 'keep'],
])('a user answers a dialog with %s', async (_, answer, expected) => {
  document.body.innerHTML = `
    <aqua-dialog label="Erase the disk?">
      <aqua-text-field label="Reason"></aqua-text-field>
      <aqua-button slot="buttons" value="keep" cancel>Keep</aqua-button>
      <aqua-button slot="buttons" value="erase" default>Erase</aqua-button>
    </aqua-dialog>`;
  const result = $('aqua-dialog').show();
  await byRole('dialog', 'Erase the disk?');
  await answer();
  expect(await result).toBe(expected);
  await vi.waitFor(() => expect(screen.queryByShadowRole('dialog')).toBe(null));
});

inJsdom('a user chooses a tab, a menu item and a row', async () => {
  document.body.innerHTML = `
    <aqua-menu-bar><aqua-menu label="File"><aqua-menu-item value="print">Print</aqua-menu-item></aqua-menu></aqua-menu-bar>
    <aqua-tabs><aqua-tab value="one" label="One"></aqua-tab><aqua-tab value="two" label="Two"></aqua-tab></aqua-tabs>
    <aqua-list label="Snack"><aqua-option>Nuts</aqua-option><aqua-option>Figs</aqua-option></aqua-list>`;
  const chosen = [];
  $('aqua-menu-bar').addEventListener('aqua-select', ({ detail }) => chosen.push(detail.value));
  await userEvent.click(await byRole('tab', 'Two'));
  await userEvent.click(await byRole('option', 'Figs'));
  await userEvent.click(await byRole('menuitem', 'File'));
  await userEvent.click(await byRole('menuitem', 'Print'));
  await vi.waitFor(() =>
    expect([$('aqua-tabs').value, $('aqua-list').value, chosen]).toEqual(['two', 'Figs', ['print']]),
  );
});

// What a user does with the application, whichever framework it is written in.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { clickOn, open, press } from '../package/support.mjs';

const subset = (object, like) => Object.fromEntries(Object.keys(like).map((key) => [key, object[key]]));

/** Waits until `read()` gives what is expected, since every framework renders in its own time. */
export async function eventually(read, expected) {
  for (const end = Date.now() + 15_000; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 25))) {
    if (isDeepStrictEqual(await read(), expected)) return;
  }
  assert.deepEqual(await read(), expected);
}

export const printed = (page, selector) => page.$eval(selector, ({ textContent }) => JSON.parse(textContent));

export async function start(url) {
  const page = await open(url, { height: 1400 });
  await page.waitForSelector('body[data-ready]').catch(() => assert.fail(page.messages.join('\n')));
  return page;
}

const notices =
  /React DevTools|^Lit is in dev mode|^Angular (is running in development mode|hydrated)|^%c.*Vue Devtools/;
export const complaints = (page) => page.messages.filter((message) => !notices.test(message));

/** What each control holds, by its id, in the form that the state has. */
const shown = (page) =>
  page.$$eval('main > [id]', (controls) =>
    Object.fromEntries(
      controls.map((control) => {
        const { id, checked, value, valueAsNumber, selectedItems } = control;
        if (control.matches('aqua-slider, aqua-stepper')) return [id, valueAsNumber];
        return [id, checked ?? value ?? selectedItems];
      }),
    ),
  );

export async function drive(page) {
  const stateHas = (expected) => eventually(async () => subset(await printed(page, 'output'), expected), expected);
  const controlsHave = (expected) => eventually(async () => subset(await shown(page), expected), expected);
  const evaluates = (selector, read, expected) => eventually(() => page.$eval(selector, read), expected);
  const click = (selector) => page.click(selector);
  const button = (label) => click(`aqua-button::-p-text(${label})`);
  async function keys(id, ...chords) {
    await page.$eval(`#${id}`, (control) => control.focus());
    await press(page, ...chords);
  }

  const settings = async () => {
    const state = await printed(page, 'output');
    for (const key of ['locked', 'changed', 'asking', 'answer', 'command']) delete state[key];
    return state;
  };
  await stateHas({ name: 'Ada', fruit: 'Cherry' });
  await controlsHave(await settings());
  await evaluates('#name', ({ disabled, hidden }) => [disabled, hidden], [false, false]);
  assert.ok(await page.$('aqua-button.wide'));

  // From each control to the state.
  await keys('name', 'Home', 'x', 'y');
  await keys('notes', 'h', 'Enter', 'i');
  await keys('city', 'O', 's', 'l', 'o');
  await keys('agree', 'Space');
  await click('#bold');
  await click('aqua-radio::-p-text(Letter)');
  await click('aqua-bevel-button::-p-text(Right)');
  await keys('fruit', 'Space', 'ArrowDown', 'Enter');
  await stateHas({ fruit: 'Plum' });
  await evaluates('#fruit', ({ open }) => open, false);
  await keys('snack', 'ArrowDown');
  await keys('volume', 'ArrowRight');
  await keys('copies', 'ArrowUp');
  await keys('day', 'ArrowUp');
  await clickOn(page, 'tab', 'Two');
  await click('#chosen >>> ::-p-text(Venus)');
  const edited = {
    name: 'xyAda',
    notes: 'h\ni',
    city: 'Oslo',
    agree: true,
    bold: true,
    paper: 'letter',
    align: 'right',
    fruit: 'Plum',
    snack: 'Cherry',
    volume: 4,
    copies: 2,
    day: '2002-09-24',
    pane: 'two',
    chosen: [{ id: 2, name: 'Venus' }],
  };
  await stateHas(edited);
  await click('#shortcut');
  await press(page, process.platform === 'darwin' ? 'Meta+k' : 'Control+k');
  await stateHas({ shortcut: 'Mod+K' });

  // Boolean properties, in a render that must leave the choices alone.
  const locks = () => page.$$eval('#name, #notes', ([name, notes]) => [name.disabled, notes.readOnly]);
  await button('Lock');
  await eventually(locks, [true, true]);
  await button('Lock');
  await eventually(locks, [false, false]);
  await controlsHave(edited);

  // Keyed children come, go and change places, and an object property gets a new value.
  await button('Change');
  await evaluates('#fruit', ({ options }) => options.map(({ text }) => text), ['Quince', 'Plum', 'Cherry']);
  await page.waitForSelector('#chosen >>> ::-p-text(Earth)');
  await controlsHave(edited);
  await keys('snack', 'Home');
  await stateHas({ snack: 'Quince' });

  // From the state to each control.
  await button('Preset');
  await stateHas({ name: 'Grace', agree: false, fruit: 'Quince' });
  await controlsHave(await settings());

  await click('aqua-menu');
  await clickOn(page, 'menuitem', 'Print');
  await stateHas({ command: 'print' });

  // The state opens the dialog. A key, a button or the state closes it.
  const dialogShows = (expected) =>
    evaluates('aqua-dialog', (dialog) => !!dialog.shadowRoot.querySelector('dialog[open]'), expected);
  for (const [close, answer] of [
    [() => press(page, 'Escape'), 'no'],
    [() => clickOn(page, 'button', 'Yes'), 'yes'],
    [() => clickOn(page, 'button', 'Withdraw'), ''],
  ]) {
    await button('Ask');
    await dialogShows(true);
    await close();
    await stateHas({ asking: false, answer });
    await dialogShows(false);
  }
  assert.deepEqual(complaints(page), []);
  await page.close();
}

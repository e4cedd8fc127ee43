// react-hook-form and React 19's form actions, each with the tags and with the components.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { press, serve } from '../package/support.mjs';
import { complaints, eventually, printed, start } from './drive.mjs';
import { folder, part, run } from './workshop.mjs';

async function inBothForms(app, use) {
  await run(`esbuild ${app}.jsx --bundle --jsx=automatic --outfile=${app}/client.js`, 'apps/react-tools');
  const pages = { '/index.html': readFileSync(join(folder, 'apps/shared/index.html')) };
  const url = await serve(join(folder, 'apps/react-tools', app), { pages });
  for (const form of ['tags', 'components']) {
    const page = await start(`${url}/?${form}`);
    const keys = async (selector, ...chords) => {
      await page.$eval(selector, (control) => control.focus());
      await press(page, ...chords);
    };
    await use(page, keys).catch((cause) => assert.fail(`With ${form}: ${cause.stack}`));
    assert.deepEqual(complaints(page), []);
    await page.close();
  }
}

/** For each field, the keys that edit it and the value that they give. */
const edits = {
  name: [['End', 'm'], 'Adam'],
  age: [['ArrowUp'], 37],
  notes: [['End', 's'], 'Nones'],
  city: [['End', 's'], 'Limas'],
  agree: [['Space'], true],
  toppings: [['Space'], []],
  bold: [['Space'], true],
  side: [['Space'], 'front'],
  paper: [['ArrowUp'], 'a4'],
  align: [['ArrowLeft'], 'left'],
  fruit: [['Space', 'ArrowDown', 'Enter'], 'Plum'],
  snack: [['Home'], 'Apple'],
  basket: [['End'], ['Plum']],
  volume: [['ArrowRight'], 4],
  copies: [['ArrowUp'], 3],
  day: [['ArrowUp'], '2002-09-24'],
  shortcut: [['Space', process.platform === 'darwin' ? 'Meta+k' : 'Control+k'], 'Mod+K'],
};

/** What a form would send while its controls show these values. */
const entriesOf = (values) =>
  Object.entries(values).flatMap(([name, value]) =>
    value === false ? [] : [value].flat().map((each) => `${name}=${each === true ? 'on' : each}`),
  );

part('hook-form', 'every control registers, with default values, dirty state, reset and focus on an error', () =>
  inBothForms('hook-form', async (page, keys) => {
    const has = (read, expected) => eventually(async () => read(await printed(page, 'output')), expected);
    const defaults = await page.evaluate('defaultValues');
    async function isUntouched() {
      await has(({ values, dirty, picture }) => [values, dirty, picture], [defaults, [], undefined]);
      const sent = (form) =>
        [...new FormData(form)].filter(([name]) => name !== 'picture').map((entry) => entry.join('='));
      await eventually(() => page.$eval('form', sent), entriesOf(defaults));
    }
    await isUntouched();

    // The form knows of each edit while the control still has the focus.
    for (const [name, [chords, value]] of Object.entries(edits)) {
      await keys(`[name=${name}]`, ...chords);
      await has(({ values, dirty }) => [name, values[name], dirty.includes(name)], [name, value, true]);
      await eventually(() => page.$eval(`[name=${name}]`, ({ open }) => !!open), false);
    }
    const [chooser] = await Promise.all([page.waitForFileChooser(), keys('[name=picture]', 'Enter')]);
    await chooser.accept(['docs/screenshot.png']);
    await has(({ picture }) => picture, 'screenshot.png');
    await page.click('#reset');
    await isUntouched();

    for (const name of [...Object.keys(defaults), 'picture']) {
      await page.evaluate((name) => (window.refused = name), name);
      await keys('#save', 'Enter');
      await has(({ errors, sent }) => [errors, sent], [[name], null]);
      await eventually(() => page.evaluate(() => document.activeElement.closest('[name]')?.name), name);
    }
    await page.evaluate('refused = null');
    await keys('[name=name]', 'End', 'm', 'Enter');
    await has(({ errors, sent }) => [errors, sent], [[], 'Adam']);
  }),
);

part('actions', 'a form’s action, a button’s formAction, useFormStatus and the reset afterwards', () =>
  inBothForms('actions', async (page, keys) => {
    const calls = () => page.evaluate('calls.splice(0)');
    const data = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
    const button = () => page.$eval('#save', ({ disabled, textContent }) => [disabled, textContent]);
    const atFirst = { title: 'Untitled', author: '', public: 'on', kind: 'Memo' };
    await eventually(data, atFirst);

    await keys('[name=author]', 'A', 'l');
    await keys('[name=public]', 'Space');
    await keys('[name=kind]', 'Space', 'ArrowUp', 'Enter');
    await eventually(() => page.$eval('[name=kind]', ({ open, value }) => [open, value]), [false, 'Letter']);
    await keys('[name=title]', 'End', '2', 'Enter');
    await eventually(calls, [['save', { title: 'Untitled2', author: 'Al', kind: 'Letter', intent: 'save' }]]);
    await eventually(button, [true, 'Saving Untitled2']);
    await page.evaluate('finish()');
    await eventually(button, [false, 'Save']);
    await eventually(data, { ...atFirst, author: 'Al' });

    await page.$eval('[name=title]', (field) => field.select());
    await keys('[name=title]', 'Backspace');
    await page.click('#save');
    await page.click('#draft');
    await eventually(calls, [['draft', { ...atFirst, title: '', author: 'Al' }]]);
    await eventually(button, [true, 'Saving ']);
    await page.evaluate('finish()');
    await eventually(data, { ...atFirst, author: 'Al' });
  }),
);

// Hydration, in any framework, needs the page's own markup to be as the server sent it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examples } from '../../scripts/site/examples.mjs';
import { open, serve } from './support.mjs';

const scenes = {
  ...Object.fromEntries(examples.map(({ name, markup }) => [name, markup])),
  'applications with windows and tiles': `<aqua-desktop>
    <aqua-app name="A" persistent><aqua-menu slot="menus" label="View"><aqua-menu-item>Up</aqua-menu-item></aqua-menu>
    <aqua-window label="A">Text</aqua-window></aqua-app><aqua-app name="B"></aqua-app>
    <aqua-dock><aqua-dock-item app="A" label="A"></aqua-dock-item></aqua-dock></aqua-desktop>`,
  commands: `<aqua-app name="A"><aqua-menu-item slot="file-menu" command="unhandled">Export</aqua-menu-item>
    <aqua-menu-item slot="edit-menu" command="undo">Undo</aqua-menu-item></aqua-app>`,
  'an open sheet': '<aqua-window label="A">Text<aqua-sheet slot="sheet" label="B" open>Text</aqua-sheet></aqua-window>',
  'an open dialog': '<p>Text</p><aqua-dialog label="B" open>Text</aqua-dialog>',
  'a help tag in a control': '<aqua-text-field label="A"><aqua-help-tag>Words</aqua-help-tag></aqua-text-field>',
  'a help tag of a native control':
    '<input id="a" aria-describedby="b"><aqua-help-tag id="b" for="a">Words</aqua-help-tag>',
};

/** In the page: the lines of `sent` and of the page that differ. */
async function changes(sent) {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const [before, after] = [new DOMParser().parseFromString(sent, 'text/html'), document].map((page) =>
    page.querySelector('main').innerHTML.split('<'),
  );
  return after.filter((tag, index) => tag !== before[index]).slice(0, 1);
}

const library = '<script src="../dist/aqua.min.js"></script>';
const body = (markup) => `<main>${markup}</main>`;

test('no element changes the page’s markup as it upgrades', async () => {
  const page = await open(
    `${await serve('.', { pages: { '/demo/page.html': `<!doctype html>${library}<body>` } })}/demo/page.html`,
  );
  const changed = [];
  for (const [name, markup] of Object.entries(scenes)) {
    await page.evaluate((sent) => void (document.body.innerHTML = sent), body(markup));
    changed.push(...(await page.evaluate(changes, body(markup))).map((tag) => `${name}: <${tag}`));
  }
  assert.deepEqual(changed, []);
});

test('nor as it is parsed, with the library loaded first', async () => {
  const sent = body(Object.values(scenes).join(''));
  const page = await open(
    `${await serve('.', { pages: { '/demo/page.html': `<!doctype html><meta charset="utf-8">${library}${sent}` } })}/demo/page.html`,
  );
  assert.deepEqual(await page.evaluate(changes, sent), []);
});

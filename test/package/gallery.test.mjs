import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { compile } from 'tailwindcss';
import { openedScenes } from '../../scripts/contact-sheets/scenes.mjs';
import { clickOn, open, serve, strictPolicy } from './support.mjs';

test('the gallery switches themes under a strict content security policy with Trusted Types', async () => {
  const page = await open(`${await serve('.', { headers: strictPolicy })}/demo/gallery.html`);
  for (const [theme, width] of [
    ['Platinum', 58],
    ['Graphite', 69],
  ]) {
    await clickOn(page, 'menuitem', 'Theme');
    await clickOn(page, 'menuitemradio', theme);
    await page.waitForFunction(
      (wanted) => document.querySelector('#button + * [default]').offsetWidth === wanted,
      {},
      width,
    );
  }
  assert.deepEqual(page.messages, []);
});

test('menus, dialogs and sheets open under that policy without a violation', async () => {
  const origin = await serve('.', { headers: strictPolicy });
  const page = await open('about:blank');
  // An unsaved document asks before its page is left.
  page.on('dialog', (dialog) => dialog.accept());
  for (const [name, action] of openedScenes) {
    await page.goto(`${origin}/demo/reference/${name}.html`);
    await page.evaluate(`(async () => {
      const $ = (selector) => document.querySelector('.example').querySelector(selector);
      const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
      ${action};
      await pause(200);
    })()`);
    assert.deepEqual(page.messages, [], name);
  }
});

/** The box and paint of our elements, and of everything in their shadow trees, by a path to each. */
function describeElements() {
  const painted = [
    'font',
    'color',
    'background',
    'border',
    'boxShadow',
    'letterSpacing',
    'textDecoration',
    'listStyle',
  ];
  const within = (root, path) =>
    [...root.querySelectorAll('*')].flatMap((element) => {
      if (!path && !element.localName.startsWith('aqua-')) return [];
      const name = `${path}${element.localName}`;
      const { x, y, width, height } = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      const paint = path ? painted.map((property) => style[property]) : [];
      return [
        `${name}: ${[x, y, width, height, ...paint]}`,
        ...(element.shadowRoot ? within(element.shadowRoot, `${name} > `) : []),
      ];
    });
  return within(document, '');
}

test("the gallery's elements are unchanged under Tailwind's reset", async () => {
  const reset = (await compile(await readFile('node_modules/tailwindcss/preflight.css', 'utf8'))).build([]);
  const page = await open(`${await serve('.')}/demo/gallery.html`);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  // The page's own headings and paragraphs are the reset's to change, so they are put back as they were.
  const ours = await page.evaluate(() =>
    [...new Set([...document.querySelectorAll('*')].map(({ localName }) => localName))].filter((name) =>
      name.startsWith('aqua-'),
    ),
  );
  await page.addStyleTag({ content: `@layer base, own; @layer own { :not(html, ${ours}) { all: revert } }` });
  const sheet = await page.addStyleTag({ content: `@layer base { ${reset} }` });

  for (const theme of ['aqua', 'platinum']) {
    const [under, plain] = await page.evaluate(
      (theme, { sheet }, describe) => {
        document.body.dataset.aquaTheme = theme;
        return [false, true].map((off) => {
          sheet.disabled = off;
          return { boxSizing: getComputedStyle(document.querySelector('aqua-button')).boxSizing, lines: describe() };
        });
      },
      theme,
      sheet,
      await page.evaluateHandle(`(${describeElements})`),
    );
    assert.deepEqual([under.boxSizing, plain.boxSizing], ['border-box', 'content-box'], 'the reset is in force');
    const changed = plain.lines.flatMap((line, at) => (line === under.lines[at] ? [] : [line, under.lines[at]]));
    assert.deepEqual(changed.slice(0, 6), [], theme);
  }
});

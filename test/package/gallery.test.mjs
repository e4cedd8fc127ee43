import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clickOn, open, serve } from './support.mjs';

const policy =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

test('the gallery switches themes under a strict content security policy with Trusted Types', async () => {
  const page = await open(`${await serve('.', { headers: { 'content-security-policy': policy } })}/demo/gallery.html`);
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

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, serve } from './support.mjs';

const address = await serve('.');

const findingsOn = (page, theme) =>
  page.evaluate(async (theme) => {
    const { audit } = await import('/dist/aqua-audit.min.js');
    document.body.dataset.aquaTheme = theme;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return audit().map(({ rule, message }) => `${rule}: ${message}`);
  }, theme);

test('the demo desktop passes the audit, with each application in front', async () => {
  const page = await open(`${address}/demo/`);
  await page.waitForSelector('#files aqua-window');
  for (const app of ['#files', '#editor', '#appearance']) {
    await page.$eval(app, (element) => element.launch());
    for (const theme of ['aqua', 'platinum']) assert.deepEqual(await findingsOn(page, theme), []);
  }
});

test('the gallery passes the audit', async () => {
  const page = await open(`${address}/demo/gallery.html`);
  for (const theme of ['aqua', 'platinum']) assert.deepEqual(await findingsOn(page, theme), []);
});

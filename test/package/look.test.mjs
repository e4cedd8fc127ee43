// Holds our own rendering to stored pictures. After a change that is meant, look at it and run this with UPDATE=1.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { test } from 'node:test';
import { open, serve } from './support.mjs';

const folder = 'test/fixtures/look';
const address = await serve('.');
const page = await open(`${address}/${folder}/scene.html`, { width: 840, height: 864 });
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
// The drawer had begun to slide before that.
await page.reload();
await page.evaluate(() => document.fonts.ready);

/** In the page: the cells in which more than a few pixels differ by more than smoothing does between browser versions. */
async function changedCells(...sources) {
  const [now, before] = await Promise.all(
    sources.map(async (source) => {
      const image = await createImageBitmap(await (await fetch(source)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      return context;
    }),
  );
  const hasChanged = (cell) => {
    const { x, y, width, height } = cell.getBoundingClientRect();
    const [a, b] = [now, before].map((context) => context.getImageData(x, y, width, height).data);
    const pixels = new Set([...a.keys()].filter((at) => Math.abs(a[at] - b[at]) > 24).map((at) => at >> 2));
    return pixels.size > 16;
  };
  return [...document.querySelectorAll('body > div')].filter(hasChanged).map(({ id }) => id);
}

async function picture(theme) {
  await page.evaluate(async (name) => {
    document.body.dataset.aquaTheme = name;
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  }, theme);
  return page.screenshot({ encoding: 'base64' });
}

const compare = (shot, theme) => page.evaluate(changedCells, `data:image/png;base64,${shot}`, `${theme}.png`);

for (const theme of ['aqua', 'graphite', 'platinum']) {
  test(`${theme} looks as it did`, async () => {
    const shot = await picture(theme);
    if (process.env.UPDATE) await writeFile(`${folder}/${theme}.png`, shot, 'base64');
    assert.deepEqual(await compare(shot, theme), []);
  });
}

test('a change to one small control is noticed', async () => {
  await page.$eval('#checked aqua-checkbox', (checkbox) => (checkbox.checked = false));
  assert.deepEqual(await compare(await picture('platinum'), 'platinum'), ['checked']);
});

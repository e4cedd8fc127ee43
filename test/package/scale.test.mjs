// An emulated pixel ratio paints differently from a screen's, so each scale gets a browser of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.mjs';
import { serve } from './support.mjs';

const markup = `<!doctype html><script src="dist/aqua.min.js"></script>
<body data-aqua-theme="platinum" style="margin:8px;background:#f00"><aqua-button style="display:flex;width:80px"></aqua-button>`;
const url = await serve('.', { pages: { '/index.html': markup } });

/** In the page: how many rows of a picture's middle column let red through. */
async function redRows(picture) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(image.width >> 1, 0, 1, image.height);
  return data.filter((red, at) => at % 4 === 0 && red - data[at + 1] > 72).length;
}

for (const scale of [1.25, 1.5, 2]) {
  test(`at ${scale}×, nothing shows between the rows of a Platinum bevel`, async (context) => {
    const options = await chromiumOptions();
    options.args.push(`--force-device-scale-factor=${scale}`);
    const browser = await puppeteer.launch({ ...options, defaultViewport: null });
    context.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    const clip = { x: 8, y: 8, width: 40, height: 20 };
    assert.equal(await page.evaluate(redRows, await page.screenshot({ clip, encoding: 'base64' })), 0);
  });
}

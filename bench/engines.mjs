/** Each engine opens a page for a library: `{ evaluate, front, close }`, and where Puppeteer drives it, `page`. */
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../scripts/browser.mjs';
import { launchWebKit } from '../test/support/runner/webkit.mjs';

const viewport = { width: 1280, height: 800 };

async function withPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  return {
    version: await browser.version(),
    async open(address) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport(viewport);
      await page.goto(address);
      return {
        page,
        evaluate: (script, ...values) => page.evaluate(script, ...values),
        front: () => page.bringToFront(),
        close: () => context.close(),
      };
    },
    close: () => browser.close(),
  };
}

/** Its driver has one page, so each library gets a browser. */
async function withWebKit() {
  const open = async (address) => {
    const browser = await launchWebKit();
    await browser.setViewport(viewport.width, viewport.height);
    await browser.goto(address);
    return {
      evaluate: (script, ...args) =>
        browser.send('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args }),
      front() {},
      close: () => browser.close(),
    };
  };
  return { version: 'WebKitGTK', open, close() {} };
}

export const engines = {
  chromium: async () => withPuppeteer(await chromiumOptions()),
  firefox: () => withPuppeteer(firefoxOptions()),
  webkit: withWebKit,
};

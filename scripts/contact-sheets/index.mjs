// Pictures every example, at rest and opened, for looking at: node scripts/contact-sheets/index.mjs FOLDER [VARIANT…]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import { startDevServer } from '@web/dev-server';
import puppeteer from 'puppeteer-core';
import { launchWebKit } from '../../test/support/runner/webkit.mjs';
import { chromiumOptions, firefoxOptions } from '../browser.mjs';
import { examples } from '../site/examples.mjs';
import { openedScenes } from './scenes.mjs';

const variants = {
  firefox: { engine: 'firefox' },
  webkit: { engine: 'webkit' },
  '1x': {},
  '1.5x': { scale: 1.5 },
  // Also what a 1280 by 800 window shows at 200% zoom.
  '2x': { scale: 2 },
  rtl: { lang: 'ar', dir: 'rtl' },
  long: { lang: 'de', long: true },
  'forced-light': { forced: 'light' },
  'forced-dark': { forced: 'dark' },
};

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((name) => !variants[name]))
  throw new Error(`Give a folder for the pictures, and then any of ${Object.keys(variants).join(', ')}.`);
mkdirSync(folder, { recursive: true });

const stage = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="site.css">
<style>body { display: flex; flex-wrap: wrap; align-items: start } body > div { flex: 1; min-width: 0 }
section { padding: 14px 20px }
img { display: block; width: 600px; outline: 1px solid magenta }</style>
${['aqua.min', 'locales/ar.min', 'locales/de.min'].map((name) => `<script src="../dist/${name}.js"></script>`).join('')}
<script type="module">${readFileSync(new URL('in-page.js', import.meta.url))}</script>`;

const server = await startDevServer({
  config: {
    hostname: 'localhost',
    injectWebSocket: false,
    plugins: [{ name: 'stage', serve: ({ path }) => (path === '/demo/stage.html' ? stage : undefined) }],
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
const demo = `http://localhost:${server.config.port}/demo`;

async function launch({ engine, scale = 1, forced }) {
  if (engine === 'webkit') {
    const page = await launchWebKit();
    return { ...page, picture: () => page.send('GET', '/screenshot') };
  }
  const options = engine ? firefoxOptions() : await chromiumOptions();
  // Emulation alone would not round borders to the screen's pixels.
  options.args?.push(`--force-device-scale-factor=${scale}`);
  const browser = await puppeteer.launch(options);
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  if (forced) {
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: forced },
    ];
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  }
  return {
    goto: (url) => page.goto(url),
    evaluate: (code) => page.evaluate(code),
    setViewport: (width, height) => page.setViewport({ width, height, deviceScaleFactor: scale }),
    picture: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    close: () => browser.close(),
  };
}

async function pictureAll(page, name, look) {
  const call = (method, ...rest) => page.evaluate(`${method}(...${JSON.stringify(rest)})`);
  async function save(sheet, width, height) {
    // WebKit's driver is slow to paint a window of another size.
    if (look.engine !== 'webkit' || width < 1800) await page.setViewport(width, height);
    await wait(800);
    writeFileSync(`${folder}/${name}-${look.theme}-${sheet}.png`, await page.picture(), 'base64');
  }
  await page.goto(`${demo}/stage.html`);
  const half = examples.findIndex((example) => example.name === 'icon-view');
  for (const [index, some] of [examples.slice(0, half), examples.slice(half)].entries()) {
    await page.setViewport(1800, 2400);
    await save(index + 1, 1800, await call('stage', look, some));
  }

  await page.setViewport(640, 400);
  const pictures = [];
  for (const [example, action] of openedScenes) {
    await call('stage', look, [examples.find((each) => each.name === example)], action);
    pictures.push(await page.picture());
  }
  await page.goto(`${demo}/stage.html`);
  await page.setViewport(1800, 2400);
  await save('opened', 1800, await call('arrange', pictures));

  await page.setViewport(1024, 700);
  await page.goto(`${demo}/index.html`);
  const { theme, lang = 'en', dir = 'ltr' } = look;
  await page.evaluate(`new Promise((resolve) => {
    Object.assign(document.documentElement, ${JSON.stringify({ lang, dir })});
    setTimeout(() => {
      for (const element of document.querySelectorAll('body, [data-aqua-theme]')) element.dataset.aquaTheme = '${theme}';
      for (const app of document.querySelectorAll('aqua-app')) app.launch();
      setTimeout(resolve, 1500);
    }, 1000);
  })`);
  await save('desktop', 1024, 700);
  await page.evaluate(`void document.querySelector('#editor').newDocument().saveAs()`);
  await save('small-desktop', 640, 400);
}

for (const name of chosen.length ? chosen : Object.keys(variants)) {
  const page = await launch(variants[name]);
  try {
    for (const theme of ['aqua', 'platinum']) await pictureAll(page, name, { ...variants[name], theme });
  } finally {
    await page.close();
  }
}
await server.stop();

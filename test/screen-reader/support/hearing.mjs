import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { serve } from '../../package/support.mjs';
import { launchHeaded } from './browser.mjs';
import { faultsOf, hasAllWanted } from './expectations.mjs';
import { Orca } from './orca.mjs';

export { never } from './expectations.mjs';

export const engine = process.env.ENGINE;

const patience = 6000;
/** A step that expects no word has none to wait for, so it needs a longer rest. */
const restWhenSilent = 16;
const tries = 1 + Number(process.env.RETRIES ?? 0);

const xdotool = (...words) => promisify(execFile)('xdotool', words);
const pages = {};
const origin = await serve('.', { pages });
const orca = new Orca();
let browser;

await orca.start();
after(async () => {
  await browser?.close();
  await orca.stop();
});

const documentOf = (markup) => `<!doctype html><html lang="en"><title>Test</title>
  <script src="/dist/aqua.min.js"></script>
  <body><p><button id="start">Start</button></p>${markup}<p><button>End</button></p>`;

/** Shows markup, with the focus and Orca's attention on a button before it. */
async function show(markup) {
  // Orca now and then misses a browser's start, and stays silent until the next one.
  for (let starts = 0; starts < 4; starts++) {
    browser ??= await launchHeaded(engine);
    const [page] = await browser.pages();
    const path = `/${Object.keys(pages).length}.html`;
    pages[path] = documentOf(markup);
    await page.goto(origin + path);
    if (!(await page.evaluate(() => document.hasFocus()))) await xdotool('mousemove', '900', '700', 'click', '1');
    await orca.listen((speech) => speech.includes('Finished loading'), patience);
    await page.focus('#start');
    await xdotool('key', 'KP_Enter');
    if ((await orca.listen((speech) => speech.includes('Start'), patience)).includes('Start')) return page;
    await browser.close();
    browser = undefined;
  }
  throw new Error(`Orca does not follow ${engine}.`);
}

function stepsOn(page) {
  async function step(name, act, expectations) {
    await act();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const rest = expectations.every((expected) => expected.unwanted) ? restWhenSilent : undefined;
    const speech = await orca.listen((soFar) => hasAllWanted(soFar, expectations), patience, rest);
    if (process.env.TRANSCRIPT) console.log(`${name.slice(0, 30)}: ${speech}`);
    const faults = faultsOf(speech, expectations);
    assert.ok(!faults.length, `After ${name}, ${faults.join('; ')}. Orca said: ${speech || 'nothing'}`);
    return speech;
  }
  return {
    page,
    press: (keys, ...expectations) =>
      step(keys, () => xdotool('key', '--delay', '80', ...keys.split(' ')), expectations),
    type: (text, ...expectations) => step(`typing ${text}`, () => xdotool('type', '--delay', '80', text), expectations),
    run: (script, ...expectations) => step(String(script), () => page.evaluate(script), expectations),
  };
}

/**
 * A test of what Orca says about some markup. `scenario` gets the page and three steps, each of which takes
 * expectations after its first argument and gives the speech: `press` for keys by their X11 names (`'shift+Tab Down'`),
 * `type` for text, and `run` for a function to run in the page.
 */
export function hearing(title, markup, scenario) {
  if (!new RegExp(process.env.GREP ?? '').test(title)) return;
  test(`${engine}: ${title}`, async () => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await scenario(stepsOn(await show(markup)));
      } catch (error) {
        if (attempt === tries) throw error;
      }
    }
  });
}

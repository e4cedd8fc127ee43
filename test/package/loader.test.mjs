import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { elements } from '../../scripts/elements.mjs';
import { loaderBudget, smallDesktop, weighLoaded } from '../../scripts/loader-weight.mjs';
import { clickOn, open, serve } from './support.mjs';

const loader = '<script type="module" src="/dist/aqua-loader.js"></script>';
const cors = { headers: { 'access-control-allow-origin': '*' } };

const show = async (markup, pages) =>
  open(await serve('.', { pages: { '/index.html': `<!doctype html>${markup}`, ...pages } }));
const defined = (page, tag) => page.waitForFunction((name) => customElements.get(name), {}, tag);
const definedTags = (page) =>
  page.evaluate(
    (names) => names.filter((name) => customElements.get(`aqua-${name}`)),
    elements.map(({ name }) => name),
  );
const fetchedBytes = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
  );

test('the loader fetches the elements that a page uses, then those added later, and no others', async () => {
  const page = await show(`${loader}<aqua-button>OK</aqua-button><aqua-unknown></aqua-unknown>`);
  await defined(page, 'aqua-button');
  assert.deepEqual(await definedTags(page), ['button']);
  assert.ok((await fetchedBytes(page)) < readFileSync('dist/aqua.min.js').length / 8);
  await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === 'loaded'));

  await page.evaluate(() => {
    const box = Object.assign(document.createElement('aqua-checkbox'), { label: 'Later', checked: true });
    const wrapper = document.createElement('p');
    wrapper.append(box);
    document.body.append(wrapper);
  });
  await defined(page, 'aqua-checkbox');
  assert.equal(await page.$eval('aqua-checkbox', (box) => box.checked), true);
  await clickOn(page, 'checkbox', 'Later');
  assert.equal(await page.$eval('aqua-checkbox', (box) => box.checked), false);
  assert.deepEqual(await definedTags(page), ['button', 'checkbox']);
  assert.deepEqual(page.messages, []);
});

test(`a small desktop takes at most ${loaderBudget.requests} requests and ${loaderBudget.kilobytes} kB`, async (context) => {
  const page = await show(loader + smallDesktop);
  const { requests, kilobytes } = await weighLoaded(page);
  context.diagnostic(`${requests} requests, ${kilobytes} kB`);
  assert.ok(requests <= loaderBudget.requests, `${requests} requests`);
  assert.ok(kilobytes <= loaderBudget.kilobytes, `${kilobytes} kB`);
  assert.deepEqual(page.messages, []);
});

test('the loader looks into shadow roots: parsed, nested, filled later and attached by an upgrade', async () => {
  const page = await show(`<script src="/dist/aqua-loader.js"></script><late-panel></late-panel>
    <div><template shadowrootmode="open"><p><template shadowrootmode="open"><aqua-spinner></aqua-spinner></template></p></template></div>`);
  await defined(page, 'aqua-spinner');
  await page.$eval('div', ({ shadowRoot }) => shadowRoot.append(document.createElement('aqua-progress')));
  await defined(page, 'aqua-progress');
  await page.evaluate(() => {
    class LatePanel extends HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: 'open' }).append(document.createElement('aqua-slider'));
      }
    }
    customElements.define('late-panel', LatePanel);
  });
  await defined(page, 'aqua-slider');
  assert.deepEqual(page.messages, []);
});

for (const type of ['module', 'text/javascript']) {
  test(`the loader works from another origin as type="${type}"`, async () => {
    const src = `${await serve('.', cors)}/dist/aqua-loader.js`;
    const page = await show(`<script type="${type}" src="${src}"></script><aqua-button>OK</aqua-button>`);
    await defined(page, 'aqua-button');
    assert.deepEqual(page.messages, []);
  });
}

test('a language in dist/lazy/ reaches the elements that the loader fetches', async () => {
  const page = await show(
    `${loader}<script type="module" src="/dist/lazy/locales/de.js"></script><aqua-button lang="de" help></aqua-button>`,
  );
  await page.waitForSelector('::-p-aria([name="Hilfe"][role="button"])');
  assert.deepEqual(page.messages, []);
});

test('the loader says what is missing when it was copied alone', async () => {
  const page = await show('<script src="/alone/aqua-loader.js"></script>', {
    '/alone/aqua-loader.js': readFileSync('dist/aqua-loader.js'),
  });
  const message = await page.evaluate(() => {
    document.body.append(document.createElement('aqua-button'));
    return new Promise((resolve) => addEventListener('error', (event) => resolve(event.message)));
  });
  assert.match(message, /could not load \.\/lazy\/\w+\.js, which must lie beside it/);
});

test('a page is laid out the same in whichever order its elements arrive', async () => {
  const markup = readdirSync('demo/examples')
    .map((file) => readFileSync(`demo/examples/${file}`, 'utf8').replace(/<script[^]*?<\/script>/g, ''))
    .map((example) => `<section>${example}</section>`)
    .join('');
  async function layout(names) {
    const page = await show(`<base href="/demo/">${markup}`);
    const boxes = await page.evaluate(async (files) => {
      await import('/dist/lazy/fonts.js');
      await Promise.all([...document.fonts].map((font) => font.load()));
      for (const file of files) await import(`/dist/${file}.js`);
      await Promise.all([...document.fonts].map((font) => font.load()));
      for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
      return [...document.querySelectorAll('section *')].map((element) => {
        const { localName, offsetWidth, offsetHeight, value, checked, selected } = element;
        const state = element.hasAttribute('live') ? '' : [value, checked, selected];
        return `${localName} ${offsetWidth}×${offsetHeight} ${state} ${element.matches(':disabled,:state(switched-off)')}`;
      });
    }, names);
    assert.deepEqual(page.messages, []);
    await page.close();
    return boxes;
  }
  const expected = await layout(['aqua.esm.min']);
  const files = elements.map(({ name }) => `lazy/${name}`);
  assert.deepEqual(await layout(files), expected);
  assert.deepEqual(await layout(files.toReversed()), expected);
});

test('a group box that is off disables a control that arrives after it', async () => {
  const page = await show('<aqua-group-box disabled><aqua-slider></aqua-slider></aqua-group-box>');
  for (const name of ['group-box', 'slider']) await page.evaluate(`import('/dist/lazy/${name}.js').then(() => {})`);
  await page.waitForSelector('aqua-slider >>> input:disabled');
});

test('no-flash.css hides our elements until they are defined, or until it is clear that they will not be', async () => {
  const page = await show(
    '<link rel="stylesheet" href="/dist/no-flash.css"><aqua-button>OK</aqua-button><aqua-tabs>Pane</aqua-tabs><app-root>Mine</app-root>',
  );
  const visible = () =>
    page.$$eval('body > *', (all) => all.map((one) => one.checkVisibility({ visibilityProperty: true })));
  await page.evaluate(() => {
    // From the start again, and held there, however long the page took to load.
    for (const element of document.body.children) element.parentNode.replaceChild(element.cloneNode(true), element);
    for (const animation of document.getAnimations()) animation.playbackRate = 0;
  });
  assert.deepEqual(await visible(), [false, false, true]);
  await page.evaluate(() => import('/dist/lazy/button.js').then(() => {}));
  assert.deepEqual(await visible(), [true, false, true]);
  await page.$eval('aqua-tabs', (tabs) => tabs.getAnimations().forEach((animation) => (animation.currentTime = 5000)));
  assert.deepEqual(await visible(), [true, true, true]);
});

test('the tags from "npm run cdn" load from another origin, and refuse a file that was changed', async () => {
  const tagsFor = (base) => execFileSync('node', ['scripts/cdn.mjs', base], { encoding: 'utf8' }).trim().split('\n');
  const changed = (file) => [`/dist/${file}`, `${readFileSync(`dist/${file}`)}\n`];
  const pages = Object.fromEntries(['aqua.min.js', 'aqua.esm.min.js'].map(changed));
  for (const tag of tagsFor(await serve('.', cors))) {
    const page = await show(`${tag}<aqua-button>OK</aqua-button>`);
    await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === 'loaded'));
    assert.equal(await page.$eval('aqua-button', (button) => button.offsetWidth), 69);
    assert.deepEqual(page.messages, []);
  }
  const page = await show(tagsFor(await serve('.', { ...cors, pages })).join(''));
  assert.deepEqual(await definedTags(page), []);
  assert.equal(page.messages.filter((message) => message.includes('integrity')).length, 2);
});

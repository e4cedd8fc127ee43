// Turbo and htmx, against a server on the loopback address.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { open, press } from '../package/support.mjs';
import { eventually } from './drive.mjs';
import { folder, part } from './workshop.mjs';

/**
 * Opens a site whose `routes` give a page's body, or `{ redirect }`. `requests()` takes what was asked since the last
 * call, but for scripts and plain visits.
 */
async function openSite(script, routes, head = '') {
  const log = [];
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    if (pathname.startsWith('/node_modules/')) {
      const type = pathname.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'font/woff2';
      return response.writeHead(200, { 'content-type': type }).end(readFileSync(join(folder, 'apps', pathname)));
    }
    const sent = search.slice(1) || (await text(request));
    if (sent) log.push(`${request.method} ${pathname} ${sent.split('&').sort().join('&')}`);
    const answer = (await routes[pathname]?.(request)) ?? '';
    if (answer.redirect) return response.writeHead(303, { location: answer.redirect }).end();
    const scripts = ['aqua-elements/dist/aqua.min.js', script].map(
      (path) => `<script src="/node_modules/${path}"></script>`,
    );
    const page = `<!doctype html><html lang="en"><head><title>Site</title>${head}${scripts.join('')}</head><body>${answer}</body></html>`;
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(request.headers['hx-request'] ? answer : page);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const page = await open(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate('window.neverReloaded = true');
  return {
    page,
    asks: (...expected) =>
      eventually(() => (log.length >= expected.length ? [...log] : []), expected).then(() => log.splice(0)),
    shows: (selector, words) =>
      eventually(() => page.evaluate((s) => document.querySelector(s)?.textContent, selector), words),
    async keys(selector, ...chords) {
      await page.$eval(selector, (control) => control.focus());
      await press(page, ...chords);
    },
    async close() {
      assert.deepEqual([await page.evaluate('window.neverReloaded'), page.messages, log], [true, [], []]);
      await page.close();
    },
  };
}

const turbo = '@hotwired/turbo/dist/turbo.es2017-umd.js';

part('turbo', 'our submit button gives a confirmation, a frame and a method, and is disabled meanwhile', async () => {
  let answer;
  const { page, asks, shows, close } = await openSite(turbo, {
    '/': () => `<form action="/save" method="post">
        <aqua-text-field name="title" label="Title" value="Memo"></aqua-text-field>
        <aqua-button id="preview" type="submit" name="do" value="preview" formaction="/preview" formmethod="get" data-turbo-frame="side">Preview</aqua-button>
        <aqua-button id="erase" type="submit" formmethod="delete" data-turbo-confirm="Erase it?">Erase</aqua-button>
      </form><turbo-frame id="side"></turbo-frame><h1>Edit</h1>`,
    '/preview': () => '<turbo-frame id="side">Previewed</turbo-frame>',
    '/save': () => new Promise((resolve) => (answer = resolve)),
    '/gone': () => '<h1>Gone</h1>',
  });
  await page.click('#preview');
  await asks('GET /preview do=preview&title=Memo');
  await shows('#side', 'Previewed');
  await shows('h1', 'Edit');
  await page.waitForSelector('#preview:enabled');

  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()));
  await page.click('#erase');
  await page.click('#erase');
  await asks('DELETE /save title=Memo');
  assert.deepEqual(questions, ['Erase it?', 'Erase it?']);
  await page.waitForSelector('#erase:disabled');
  answer({ redirect: '/gone' });
  await shows('h1', 'Gone');
  await close();
});

const fruits = '<aqua-option>Apple</aqua-option><aqua-option selected>Plum</aqua-option>';
const fields = (title) => `
  <aqua-text-field name="title" label="Title" value="${title}"></aqua-text-field>
  <aqua-text-field name="secret" label="Password" type="password" autocomplete="off"></aqua-text-field>
  <aqua-text-area name="notes" label="Notes"></aqua-text-area>
  <aqua-checkbox name="agree" checked>Agree</aqua-checkbox>
  <aqua-radio-group name="paper" label="Paper" value="a4"><aqua-radio value="a4">A4</aqua-radio><aqua-radio value="a5">A5</aqua-radio></aqua-radio-group>
  <aqua-list name="basket" label="Basket" multiple>${fruits}</aqua-list>
  <aqua-slider name="volume" label="Volume" value="3"></aqua-slider>
  <aqua-popup-button name="fruit" label="Fruit">${fruits}</aqua-popup-button>`;
const entriesIn = (page) => page.$eval('form', (form) => String(new URLSearchParams(new FormData(form))));
const served = (title) => `title=${title}&secret=&notes=&agree=on&paper=a4&basket=Plum&volume=3&fruit=Plum`;
const edited = (secret) =>
  `title=Memo2&secret=${secret}&notes=n&paper=a5&basket=Apple&basket=Plum&volume=4&fruit=Apple`;

async function editAll({ page, keys }) {
  await keys('[name=title]', 'End', '2');
  await keys('[name=secret]', 'x');
  await keys('[name=notes]', 'n');
  await keys('[name=agree]', 'Space');
  await keys('[name=paper]', 'ArrowDown');
  await keys('[name=basket]', 'Shift+ArrowUp');
  await keys('[name=volume]', 'ArrowRight');
  await keys('[name=fruit]', 'Space', 'ArrowUp', 'Enter');
  await eventually(() => entriesIn(page), edited('x'));
  await eventually(() => page.$eval('[name=fruit]', ({ open }) => open), false);
}

part(
  'turbo',
  'Back from the cache brings what was entered, but for a password, and the controls still work',
  async () => {
    let visits = 0;
    const site = await openSite(turbo, {
      '/': () =>
        `<h1>Visit ${++visits}</h1><a href="/next" data-turbo-prefetch="false">Next</a><form>${fields('Memo')}</form>`,
      '/next': () => '<h1>Next</h1>',
    });
    const { page, shows, keys } = site;
    await editAll(site);
    for (let round = 0; round < 2; round++) {
      await page.click('a');
      await shows('h1', 'Next');
      await page.evaluate('history.back()');
      await shows('h1', 'Visit 1');
      await eventually(() => entriesIn(page), edited(''));
    }
    await keys('[name=agree]', 'Space');
    assert.match(await entriesIn(page), /agree=on/);
    await page.$eval('form', (form) => form.reset());
    assert.equal(await entriesIn(page), served('Memo'));
    await site.close();
  },
);

part('turbo', 'a morphing refresh keeps the elements, and gives them the server’s values', async () => {
  let title = 'Memo';
  const site = await openSite(
    turbo,
    {
      '/': () =>
        `<h1>${title}</h1><form action="/save" method="post">${fields(title)}<aqua-button type="submit">Save</aqua-button></form>`,
      '/save': () => ((title = 'Saved'), { redirect: '/' }),
    },
    '<meta name="turbo-refresh-method" content="morph">',
  );
  const { page, shows, asks } = site;
  const field = await page.$('[name=title]');
  await editAll(site);
  await page.click('aqua-button');
  await asks(`POST /save ${edited('x').split('&').sort().join('&')}`);
  await shows('h1', 'Saved');
  await eventually(() => entriesIn(page), served('Saved'));
  assert.ok(await field.evaluate(({ isConnected }) => isConnected));
  await page.waitForSelector('aqua-button:enabled');
  await site.close();
});

for (const [version, script] of [
  [2, 'htmx2/dist/htmx.js'],
  [4, 'htmx.org/dist/htmx.js'],
]) {
  part(
    'htmx',
    `version ${version} takes our button as the submitter, validates our controls and swaps them`,
    async () => {
      const form = (title) => `<form id="form" hx-post="/save" hx-target="output">
        <aqua-text-field name="title" label="Title" required value="${title}"></aqua-text-field>
        <aqua-checkbox name="agree" checked>Agree</aqua-checkbox>
        <aqua-button id="save" type="submit" name="do" value="save">Save</aqua-button>
        <aqua-button id="draft" type="submit" name="do" value="draft" formnovalidate>Keep as Draft</aqua-button>
        <aqua-button id="own" type="submit" name="do" value="own" hx-post="/own" hx-vals='{"extra":1}' hx-target="#form" hx-swap="outerHTML">Renew</aqua-button>
      </form>`;
      let count = 0;
      const { page, asks, shows, keys, close } = await openSite(script, {
        '/': () => `${form('')}<output></output>
        <aqua-button id="outside" type="submit" form="form" name="do" value="outside">Send</aqua-button>
        <aqua-slider name="volume" label="Volume" value="3" hx-get="/save" hx-trigger="change" hx-target="output"></aqua-slider>`,
        '/save': () => `Answer ${++count}`,
        '/own': () => form('Renewed'),
      });
      const saved = async (request) => {
        await asks(request);
        await shows('output', `Answer ${count}`);
      };
      await page.click('#save');
      await eventually(() => page.evaluate('document.activeElement.name'), 'title');
      await page.click('#draft');
      await saved('POST /save agree=on&do=draft&title=');
      await keys('[name=title]', 'A', 'Enter');
      await saved('POST /save agree=on&do=save&title=A');
      await page.click('#outside');
      await saved('POST /save agree=on&do=outside&title=A');
      await keys('[name=volume]', 'ArrowRight');
      await saved('GET /save volume=4');

      await page.click('#own');
      await asks('POST /own agree=on&do=own&extra=1&title=A');
      await page.waitForSelector('[name=title][value=Renewed]');
      await page.waitForFunction(() => !document.querySelector('.htmx-settling, .htmx-added'));
      await page.click('#save');
      await saved('POST /save agree=on&do=save&title=Renewed');
      await close();
    },
  );
}

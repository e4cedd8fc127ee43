// The manual's example of rows from a server, against a real one that is slow, fails and gives short replies.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { codeBlock, open } from './support.mjs';

const example = await codeBlock('docs/data-views.md', 'js fragment');
const markup = `<!doctype html><html lang="en"><title>Letters</title><link rel="icon" href="data:,">
  <script src="/aqua.min.js"></script><aqua-table label="Letters" multiple style="height:300px"></aqua-table>
  <script>${example}</script>`;

/** What the server does now, and what it has been asked. Each test has its own. */
let state;

async function answer(query, response) {
  const request = { start: +query.get('start'), count: +query.get('count'), direction: query.get('direction') };
  const { total, most, word, mishap, requests } = state;
  requests.push(request);
  response.on('close', () => (request.isCut = !response.writableEnded));
  const outcome = await mishap(request);
  if (outcome === 'hang up') return response.socket.end('no reply\r\n\r\n');
  if (outcome === 'fail') return response.writeHead(503).end();
  const length = Math.max(0, Math.min(request.count, most, total - request.start));
  const items = Array.from({ length }, (_, at) => {
    const id = request.direction === 'descending' ? total - 1 - request.start - at : request.start + at;
    return { id, name: `${word} ${id}` };
  });
  response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify({ items, total }));
}

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/letters') return answer(searchParams, response);
  if (pathname === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end(markup);
  const type = pathname.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'font/woff2';
  readFile(`dist${pathname}`).then(
    (file) => response.writeHead(200, { 'content-type': type }).end(file),
    () => response.writeHead(404).end(),
  );
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
after(() => (server.closeAllConnections(), server.close()));

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 1500, `Never true: ${condition}`);
    await wait(10);
  }
}

async function letters(settings) {
  state = { total: 1_000_000, most: Infinity, word: 'Letter', mishap: () => wait(10), requests: [], ...settings };
  const page = await open(`http://127.0.0.1:${server.address().port}/`);
  const shows = (text) => page.waitForFunction((text) => table.shadowRoot.textContent.includes(text), {}, text);
  const rests = () => page.waitForFunction(() => !table.shadowRoot.querySelector('[aria-busy]'));
  await shows('Letter 9');
  return { page, shows, rests, goTo: (index) => page.evaluate((index) => table.scrollToIndex(index, 'start'), index) };
}

test('a request that is scrolled past is cut off, and Select All asks for nothing', async () => {
  const { page, shows, rests, goTo } = await letters({
    mishap: ({ start }) => (start === 5000 ? new Promise(() => {}) : wait(10)),
  });
  await goTo(5020);
  await until(() => state.requests.length === 2);
  await goTo(700_020);
  await shows('Letter 700020');
  await until(() => state.requests[1].isCut);
  await page.evaluate(() => table.selectAll());
  await rests();
  assert.deepEqual(
    state.requests.map(({ start, count }) => `${start}+${count}`),
    ['0+50', '5000+50', '700000+50'],
  );
});

for (const [outcome, words] of [
  ['fail', 'The server said 503.'],
  ['hang up', 'Couldn’t load this'],
]) {
  test(`rows say so when the server is made to ${outcome}, and can be tried again`, async () => {
    const { page, shows, goTo } = await letters({ mishap: ({ start }) => start === 5000 && outcome });
    await goTo(5020);
    await shows(words);
    state.mishap = () => {};
    await page.locator('aqua-table >>> u').click();
    await shows('Letter 5020');
  });
}

test('a sort asks once, and a slow answer for the order before it never shows', async () => {
  const slow = Promise.withResolvers();
  const { page, shows, rests } = await letters({ mishap: ({ direction }) => direction === 'ascending' && slow.promise });
  await page.click('aqua-table >>> [role=columnheader]');
  await until(() => state.requests.length === 2);
  await page.click('aqua-table >>> [role=columnheader]');
  await shows('Letter 999999');
  slow.resolve();
  await rests();
  assert.deepEqual(
    [state.requests.map(({ direction }) => direction), await page.evaluate(() => table.items[0].id)],
    [[null, 'ascending', 'descending'], 999_999],
  );
});

test('a refresh keeps place and selection, though replies are short and the total is another', async () => {
  const { page, shows, rests, goTo } = await letters({ most: 20, total: 3000 });
  await goTo(2020);
  await shows('Letter 2030');
  await page.locator('aqua-table >>> [data-index="2025"]').click();
  Object.assign(state, { word: 'Note', total: 2500 });
  await page.evaluate(() => table.refresh());
  await shows('Note 2030');
  await rests();
  const seen = await page.evaluate(() => {
    const grid = table.shadowRoot.querySelector('[role=grid]');
    return [table.selectedItems, grid.ariaRowCount, grid.scrollTop];
  });
  assert.deepEqual(seen, [[{ id: 2025, name: 'Note 2025' }], '2501', 2020 * 19]);
});

test('a wheel that spins through delays of every length leaves the right rows, and then silence', async () => {
  let count = 0;
  const { page, rests } = await letters({ mishap: () => wait((count++ * 137) % 200) });
  await page.hover('aqua-table');
  for (let turn = 0; turn < 20; turn++) await page.mouse.wheel({ deltaY: 700 });
  await page.waitForFunction(() => table.shadowRoot.querySelector('[role=grid]').scrollTop >= 14_000);
  await page.waitForFunction(() =>
    [...table.shadowRoot.querySelectorAll('[data-index]')].every(
      (row) => row.textContent.trim() === `Letter ${row.dataset.index}`,
    ),
  );
  await rests();
  await wait(200);
  const asked = state.requests.length;
  await wait(300);
  assert.equal(state.requests.length, asked);
});

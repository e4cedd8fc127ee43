// Runs every example of the reference, the README and the docs in a browser. None may log an error or a warning, or
// use an aqua- tag that is not defined.
//
// In Markdown:
// - Every `html` block runs as a page. One without a script of ours gets `dist/aqua.min.js`.
// - A `js` block runs if it imports from aqua-elements, or stands under the same heading as an `html` block before
//   it. The last such `html` block is its page.
// - Any other `js` block, one that imports another package, and one fenced as `js fragment`, only has to parse.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, test } from 'node:test';
import { build, transform } from 'esbuild';
import { marked } from 'marked';
import { catalog } from '../../scripts/site/catalog.mjs';
import { open, serve } from './support.mjs';

const pages = {};
const origin = await serve('.', { pages, headers: { 'cache-control': 'max-age=600' } });
const page = await open('about:blank', { width: 800, height: 400 });
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
const problems = [];
page.on('console', (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()));
page.on('pageerror', (error) => problems.push(String(error)));

/** In the page: lets the example draw, and gives our tags that are not defined, in any shadow root. */
async function undefinedTags() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.localName.startsWith('aqua-') && !element.matches(':defined') ? [`<${element.localName}>`] : []),
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  // The loader defines elements a moment after it sees them.
  for (let tries = 0; tries < 20 && within(document).length; tries++) await new Promise((done) => setTimeout(done, 50));
  return within(document);
}

async function problemsAt(path) {
  problems.length = 0;
  await page.goto(origin + path);
  const unknown = await page.evaluate(undefinedTags);
  return [...problems, ...unknown];
}

async function bundled(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    loader: { '.css': 'empty' },
    logLevel: 'silent',
    write: false,
  });
  return outputFiles[0].text;
}

const importsOf = (code) => [...code.matchAll(/^\s*import\b[^'"(]*['"]([^'"]+)/gm)].map(([, source]) => source);
const isOurs = (source) => /^aqua-elements(\/|$)/.test(source);

/** The package's files on a CDN or in `node_modules` are served from the checkout, so no hash of a release holds. */
const servedHere = (markup) =>
  markup
    .replace(/(https:\/\/[^"'\s]+|[./]*node_modules)\/aqua-elements(@[^/]+)?\//g, '/')
    .replace(/\sintegrity="[^"]*"/g, '');

let count = 0;

async function problemsOf(html, js) {
  const path = `/example-${++count}`;
  let markup = servedHere(html);
  const modules = js ? [js] : [];
  markup = markup.replace(/<script type="module">([^]*?)<\/script>/g, (script, code) =>
    importsOf(code).some(isOurs) ? (modules.push(code), '') : script,
  );
  const library = /<script[^>]*dist\/aqua[.-]/.test(markup) ? '' : '<script src="/dist/aqua.min.js"></script>';
  for (const [index, code] of modules.entries()) {
    pages[`${path}-${index}.js`] = await bundled(code);
    markup += `<script type="module" src="${path}-${index}.js"></script>`;
  }
  // A picture that the reader would supply.
  for (const [, name] of (html + js).matchAll(/["'(]\/?([\w/-]+\.(?:png|jpe?g|svg|webp))/g))
    pages[`/${name}`] = readFileSync('demo/icon.svg');
  // The policy keeps an example from reaching any other host.
  const policy = "default-src 'self' 'unsafe-inline' blob: data:";
  pages[`${path}.html`] =
    `<!doctype html><meta http-equiv="content-security-policy" content="${policy}">${library}${markup}`;
  return problemsAt(`${path}.html`);
}

function examplesIn(markdown) {
  const found = [];
  let html = '';
  let heading = '';
  marked.walkTokens(marked.lexer(markdown), ({ type, lang, text }) => {
    if (type === 'heading') [html, heading] = ['', text];
    else if (lang === 'html') found.push({ heading, lang, html: (html = text), js: '', runs: true });
    else if (/^(js|javascript)\b/.test(lang ?? '')) {
      const imports = importsOf(text);
      const runs = !lang.includes('fragment') && imports.every(isOurs) && Boolean(imports.length || html);
      found.push({ heading, lang, html, js: text, runs });
    }
  });
  return found;
}

test('an error, a warning, an unknown tag and a wrong import are each noticed', async () => {
  assert.match(String(await problemsOf('<aqua-button></aqua-button>', 'nothing();')), /nothing is not defined/);
  assert.match(String(await problemsOf('<aqua-button size="huge"></aqua-button>', '')), /huge/);
  assert.deepEqual(await problemsOf('<aqua-buton></aqua-buton>', ''), ['<aqua-buton>']);
  await assert.rejects(problemsOf('', "import { nothing } from 'aqua-elements'; nothing();"), /No matching export/);
});

describe('the reference', () => {
  for (const { name, tagName } of catalog) {
    test(`${name} shows its element at work`, async () => {
      assert.deepEqual(await problemsAt(`/demo/reference/${name}.html`), []);
      assert.ok(await page.$(`.example ${tagName}`), `demo/examples/ has no example of <${tagName}>.`);
    });
  }
});

const documents = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

for (const path of documents.filter((name) => name.endsWith('.md'))) {
  for (const { heading, lang, html, js, runs } of examplesIn(readFileSync(path, 'utf8'))) {
    test(`${path}, ${heading}: the ${lang} block ${runs ? 'runs' : 'parses'}`, async () => {
      if (runs) assert.deepEqual(await problemsOf(html, js), []);
      else await assert.doesNotReject(transform(js, { loader: 'jsx', logLevel: 'silent' }));
    });
  }
}

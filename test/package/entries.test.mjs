import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import { elements, entries, extras, locales } from '../../scripts/elements.mjs';
import { open, serve } from './support.mjs';

test('every entry imports in Node, and the main one has every element', async () => {
  const everything = await import('aqua-elements');
  assert.equal(everything.version, JSON.parse(readFileSync('package.json')).version);
  for (const { name } of elements) {
    const className = `aqua-${name}`.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
    assert.equal(typeof everything[className], 'function', className);
    assert.equal((await import(`aqua-elements/${name}`))[className], everything[className]);
    assert.equal((await import(`aqua-elements/${name}/class`))[className], everything[className]);
  }
  assert.equal(globalThis.document, undefined);
});

const { exports } = JSON.parse(readFileSync('package.json'));

test('every export is a file, with types if it is a module, and imports in Node', async () => {
  for (const [name, path] of Object.entries(exports)) {
    assert.ok(existsSync(path), path);
    if (!path.endsWith('.js') || name.startsWith('./dist/')) continue;
    assert.ok(existsSync(path.replace(/js$/, 'd.ts')), `${path} has no types`);
    // These two need their frameworks, so `test/frameworks/` imports them.
    if (name !== './react' && name !== './angular') await import(`aqua-elements${name.slice(1)}`);
  }
});

test('the single files import in Node too', () => {
  const files = Object.keys(exports).filter((name) => name.startsWith('./dist/'));
  // In a process of their own, where no other entry has left a shim.
  for (const file of [...files, './dist/locales/de.esm.min.js', './dist/lazy/app.js'])
    execFileSync(process.execPath, ['--input-type=module', '-e', `await import('${file}')`]);
});

test('a bundler that trusts sideEffects keeps every definition and language, and nothing of a class alone', async () => {
  async function effects(name, ignoreAnnotations) {
    const { outputFiles } = await build({
      stdin: { contents: `import * as all from 'aqua-elements/${name}'; use(all);`, resolveDir: '.' },
      bundle: true,
      external: ['lit'],
      write: false,
      ignoreAnnotations,
    });
    return outputFiles[0].text.match(/\b(define|addTranslation)\("[\w-]+"/g)?.sort() ?? [];
  }
  for (const { name } of [...entries, ...extras]) {
    assert.deepEqual(await effects(name, false), await effects(name, true), name);
  }
  for (const { name } of elements) {
    const definition = `define("aqua-${name}"`;
    assert.ok((await effects(name, false)).includes(definition), name);
    assert.ok(!(await effects(`${name}/class`, true)).includes(definition), `${name}/class`);
  }
  for (const language of locales) {
    const contents = `import 'aqua-elements/locales/${language}';`;
    const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
    assert.ok(outputFiles[0].text.includes(`addTranslation("${language}`), language);
  }
});

test('a page with nothing but the button follows data-aqua-accent', async () => {
  const markup = `<!doctype html><script type="module" src="dist/lazy/button.js"></script>
    <body data-aqua-theme="platinum" data-aqua-accent="gold"><aqua-button>OK</aqua-button>`;
  const page = await open(await serve('.', { pages: { '/index.html': markup } }));
  await page.keyboard.press('Tab');
  const rings = await page.$eval('aqua-button >>> button', (button) =>
    [null, '::before', '::after'].map((layer) => getComputedStyle(button, layer).outlineColor),
  );
  assert.ok(rings.includes('rgb(153, 153, 0)'), String(rings));
});

test('loading the library twice is harmless', async () => {
  const twice =
    '<!doctype html><script src="dist/aqua.min.js"></script><script type="module" src="dist/aqua.esm.min.js"></script><aqua-button>OK</aqua-button>';
  const page = await open(await serve('.', { pages: { '/index.html': twice } }));
  assert.equal(await page.$eval('aqua-button', (button) => button.offsetWidth), 69);
  assert.deepEqual(page.messages, []);
});

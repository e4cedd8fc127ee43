import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { elements } from '../../scripts/elements.mjs';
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

test('loading the library twice is harmless', async () => {
  const twice =
    '<!doctype html><script src="dist/aqua.min.js"></script><script type="module" src="dist/aqua.esm.min.js"></script><aqua-button>OK</aqua-button>';
  const page = await open(await serve('.', { pages: { '/index.html': twice } }));
  assert.equal(await page.$eval('aqua-button', (button) => button.offsetWidth), 69);
  assert.deepEqual(page.messages, []);
});

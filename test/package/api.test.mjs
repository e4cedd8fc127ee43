// What is documented exists, what exists is documented, and nothing internal is published.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { elements } from '../../scripts/elements.mjs';

const read = (path) => readFileSync(path, 'utf8');
const codeOf = (path) => read(path).replace(/\/\*[^]*?\*\//g, '');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true }).flatMap((path) => (path.endsWith(ending) ? join(folder, path) : []));
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const missing = (names, among) => [...new Set(names)].filter((name) => !among.includes(name));

/** An element's class file, and all that it imports but other elements' entries. */
function sourcesOf({ name, folder }) {
  const paths = new Set([join('src', folder, `${name}.ts`)]);
  for (const path of paths) {
    for (const source of matches(read(path), /^import (?!type )[^;]*?'(\.[^']*)(?<!index)\.js'/gm))
      paths.add(join(dirname(path), `${source}.ts`));
  }
  return [...paths];
}

const library = filesIn('src', '.ts').map(codeOf).join('\n');
const declarations = JSON.parse(read('custom-elements.json')).modules.flatMap((module) => module.declarations);
const api = elements.map((element) => ({
  ...declarations.find(({ tagName }) => tagName === `aqua-${element.name}`),
  sources: sourcesOf(element),
}));
const namesOf = (entries) => entries.map(({ name }) => name).filter(Boolean);

/** The words that some code gives in quotes. A title bar makes its buttons' part names from such words. */
function quotedIn(paths) {
  const code = paths.map(codeOf).join('\n');
  const words = matches(code, /(?<=["'])[a-z][a-z -]*(?=["'])|(?<=slot=)[a-z-]+|(?<=:state\()[a-z-]+/g).flatMap(
    (text) => text.split(' '),
  );
  return code.includes('part="${kind}-button"') ? [...words, ...words.map((word) => `${word}-button`)] : words;
}

test('each documented part, slot, state, event and token is in the code of its element', () => {
  for (const { tagName, sources, cssParts, cssStates, cssProperties, events, slots } of api) {
    assert.deepEqual(missing(namesOf([...cssParts, ...cssStates]), quotedIn(sources)), [], tagName);
    // An element's parent may draw its slots and fire its events.
    for (const name of namesOf([...slots, ...events]))
      assert.match(library, new RegExp(`["'=]${name}["'\\]]`), `${tagName}: ${name}`);
    const code = sources.map(codeOf).join('\n');
    assert.deepEqual(missing(namesOf(cssProperties), matches(code, /--aqua-[\w-]+/g)), [], tagName);
  }
});

for (const [kind, key, pattern] of [
  ['part', 'cssParts', /\bpart="([a-z -]+)"/g],
  ['slot', 'slots', /<slot\s+name="([a-z-]+)"/g],
]) {
  test(`each ${kind} in the code is documented by an element that uses that code`, () => {
    const paths = new Set(api.flatMap(({ sources }) => sources));
    const undocumented = [...paths].flatMap((path) => {
      const documented = api.flatMap((element) => (element.sources.includes(path) ? namesOf(element[key]) : []));
      const found = matches(codeOf(path), pattern).flatMap((names) => names.split(' '));
      return missing(found, documented).map((name) => `${path}: ${name}`);
    });
    assert.deepEqual(undocumented, []);
  });
}

test('each event in the code is documented', () => {
  const fired = matches(library, /\bemit\([^,]+, '(aqua-[a-z][a-z-]*)'/g);
  assert.deepEqual(missing(fired, namesOf(api.flatMap(({ events }) => events))), []);
});

test('the tokens in the code are those of docs/theming.md', () => {
  // A name that ends in a hyphen is completed by code, and the accent steps are documented as a range.
  const tokensIn = (text) => matches(text, /--aqua-[a-z-]*[a-z](?![\w-])/g);
  const used = tokensIn(library);
  const documented = tokensIn(read('docs/theming.md'));
  assert.deepEqual([missing(used, documented), missing(documented, used)], [[], []]);
});

test('each type of ours that an element mentions is exported', () => {
  const program = ts.createProgram(['dist/index.d.ts'], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = namesOf(
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('dist/index.d.ts'))),
  );
  const ours = matches(library, /^(?:export )?(?:interface|type|class) (\w+)/gm);
  const mentioned = api
    .flatMap(({ members, events }) => [...members, ...events])
    .flatMap((entry) => [entry, entry.return, ...(entry.parameters ?? [])])
    .flatMap((typed) => matches(typed?.type?.text ?? '', /\b[A-Z]\w+/g));
  assert.deepEqual(
    missing(
      mentioned.filter((name) => ours.includes(name)),
      exported,
    ),
    [],
  );
});

test('neither the manifest nor the declarations hold anything internal', () => {
  const leaking = ['custom-elements.json', ...filesIn('dist', '.d.ts')].filter((path) =>
    read(path).includes('@internal'),
  );
  assert.deepEqual(leaking, []);
  assert.doesNotMatch(read('custom-elements.json'), /<Result>/);
  assert.doesNotMatch(read('dist/core/base-element.d.ts'), /setState/);
});

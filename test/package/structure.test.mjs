// The layers know each other only by import or by contract.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-syntax' });
const refusals = async (filePath, code) => (await eslint.lintText(code, { filePath }))[0].errorCount;

for (const guess of [
  '(node as { reveal?(): void }).reveal?.();',
  '(node as { flash?(): void } | undefined)?.flash?.();',
  '(node as Partial<Tab>).reveal?.();',
  '(node as unknown as Tab).reveal();',
  "closest<Element & { name?: string }>(node, 'div');",
  "node.localName === 'aqua-desktop';",
  'node.closest(`dialog, aqua-window[open]`);',
]) {
  test(`ESLint refuses ${guess}`, async () => assert.equal(await refusals('src/menus/sample.ts', guess), 1));
}

test('ESLint lets a folder name its own and lower tags, and tokens', async () => {
  const code = "use('aqua-menu', 'aqua-separator', '--aqua-window-background', node as Element);";
  assert.equal(await refusals('src/menus/sample.ts', code), 0);
});

function castsIn(node) {
  let count = ts.isAsExpression(node) && !ts.isConstTypeReference(node.type) ? 1 : 0;
  node.forEachChild((child) => void (count += castsIn(child)));
  return count;
}

test('the source has under 100 casts', (context) => {
  const count = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => castsIn(ts.createSourceFile(path, readFileSync(`src/${path}`, 'utf8'), ts.ScriptTarget.Latest)))
    .reduce((sum, each) => sum + each);
  context.diagnostic(`${count} casts`);
  assert.ok(count < 100, `${count} casts`);
});

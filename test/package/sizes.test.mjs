import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minifyCss } from '../../scripts/minify-css-literals.mjs';
import { budgets } from '../../scripts/sizes.mjs';

for (const { name, target, ceiling, measure } of budgets) {
  const limit = ceiling ? `ceiling of ${ceiling} kB (its target of ${target} kB is missed)` : `target of ${target} kB`;
  test(`${name}: within the ${limit}`, (context) => {
    const size = measure();
    context.diagnostic(`${size} kB`);
    assert.ok(size <= (ceiling ?? target), `${size} kB`);
  });
}

for (const [what, css, expected] of [
  ['descendant combinators', '.a :is(b, c) > d * , e * f { top: 0; }', '.a :is(b,c)>d *,e * f{top:0}'],
  ['sums', 'top: calc(1px + 2px * 0.5 - -0.5px / 10.5) !important;', 'top:calc(1px + 2px*.5 - -.5px/10.5)!important;'],
  ['queries', '@container not style(--a: 1) or style(--b: 2) { }', '@container not style(--a:1) or style(--b:2){}'],
  ['strings', "content: 'a, b > 0.5: ' / '' /* it's gone */;", "content:'a, b > 0.5: '/'';"],
  ['values that need quotes', "[a='b-c' i], [d='-1'], [e=''] {}", "[a=b-c i],[d='-1'],[e='']{}"],
]) {
  test(`the CSS minifier keeps the meaning of ${what}`, () => assert.equal(minifyCss(css), expected));
}

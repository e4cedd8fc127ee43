import assert from 'node:assert/strict';
import { test } from 'node:test';
import { budgets } from '../../scripts/sizes.mjs';
import { tightenCss } from '../../scripts/tighten-css.mjs';

for (const { name, target, measure } of budgets) {
  test(`${name}: within ${target} kB`, (context) => {
    const size = measure();
    context.diagnostic(`${size} kB`);
    assert.ok(size <= target, `${size} kB`);
  });
}

for (const [what, css, expected] of [
  ['descendant combinators', '.a :is(b, c) > d * , e * f { top: 0; }', '.a :is(b,c)>d *,e * f{top:0}'],
  [
    'sums',
    'top: calc(1px + 2px * 0.5 - -0.5px / 10.5) !important;',
    'top:calc(1px + 2px * .5 - -.5px/10.5)!important;',
  ],
  ['queries', '@container not style(--a: 1) or style(--b: 2) { }', '@container not style(--a:1) or style(--b:2){}'],
  ['strings', "content: 'a, b > 0.5: ' / '' /* it's gone */;", "content:'a, b > 0.5: '/'';"],
]) {
  test(`the CSS minifier keeps the meaning of ${what}`, () => assert.equal(tightenCss(css), expected));
}

import { expectAccessible } from './axe.js';
import { elementContract } from './contract.js';
import { box, deepAnimations, expect, mount, nextFrame, part, settle, themes } from './page.js';

async function skipAnimations(root) {
  await settle();
  for (const animation of deepAnimations(root)) {
    if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
  }
  await nextFrame();
}

/**
 * Joins an element to the shared suites: the contract, axe in each theme and state, and the guidelines' metrics.
 *
 * - `markup`: a typical use.
 * - `states`: other markup to check with axe, or functions that bring the element into another state.
 * - `metrics`: `{ markup?, part?, gel, bevel }`, where each material has `width` or `height` in px.
 */
export function elementSuite(tag, markup, { states = {}, metrics = [], ...contract } = {}) {
  describe(`<${tag}> contract`, () => elementContract(tag, markup, contract));

  describe(`<${tag}> passes axe`, () => {
    for (const theme of themes) {
      for (const [name, state] of Object.entries({ 'at rest': markup, ...states })) {
        it(`${name}, in ${theme}`, async () => {
          const root = await mount(`<main>${typeof state === 'string' ? state : markup}</main>`, theme);
          if (typeof state === 'function') {
            await state(root.$(tag), root);
            await skipAnimations(root);
          }
          await expectAccessible(root);
        });
      }
    }
  });

  describe(`<${tag}> has the guidelines' size`, () => {
    for (const { markup: shown = markup, part: name, gel, bevel } of metrics) {
      it(`${JSON.stringify({ gel, bevel })} for ${name ?? shown.slice(0, 60)}`, async () => {
        for (const theme of themes) {
          const root = await mount(shown, theme);
          const measured = box(name ? part(root.$(tag), name) : root.$(tag));
          for (const [side, size] of Object.entries((theme === 'platinum' ? bevel : gel) ?? {})) {
            expect(measured[side], `${side} in ${theme}`).to.be.closeTo(size, 0.01);
          }
        }
      });
    }
  });
}

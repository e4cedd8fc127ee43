import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, serve } from './support.mjs';

const source = readFileSync('src/themes/dark.css', 'utf8');

/** Every example in the dark theme, in a viewport that holds them all. */
async function darkGallery() {
  const page = await open(`${await serve('.')}/demo/gallery.html`);
  await page.setViewport({ width: 900, height: await page.$eval('html', (root) => root.scrollHeight) });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.$eval('body', (body) => (body.dataset.aquaTheme = 'dark'));
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  return page;
}

/** In the page: axe's verdicts. It passes no judgement on text over a gradient, which is kept for `measure`. */
async function runAxe() {
  const { violations, passes, incomplete } = await window.axe.run({ runOnly: 'color-contrast', elementRef: true });
  window.undecided = incomplete[0].nodes.map(({ element }) => element);
  return {
    violations: violations.flatMap(({ nodes }) => nodes.map(({ target, any }) => `${target}: ${any[0].message}`)),
    passed: passes[0].nodes.length,
  };
}

/** In the page: notes the box and colour of each undecided label that is in sight, then hides all text. */
function hideLabels() {
  window.labels = window.undecided.flatMap((element) =>
    [...element.childNodes]
      .filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())
      .flatMap((node) => {
        const range = new Range();
        range.selectNode(node);
        const [box] = range.getClientRects();
        const top = box && element.getRootNode().elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
        const { color } = getComputedStyle(node.assignedSlot ?? element);
        return top === element && box.width > 2 ? [{ text: node.data.trim(), box, color }] : [];
      }),
  );
  document.body.style.webkitTextFillColor = 'transparent';
}

/** In the page: each label's contrast with the mean of the pixels behind it. */
async function measure(screenshot) {
  const picture = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` });
  await picture.decode();
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d', { willReadFrequently: true });
  canvas.drawImage(picture, 0, 0);
  const { Color, getContrast } = window.axe.commons.color;
  return window.labels.map(({ text, box, color }) => {
    const { data } = canvas.getImageData(box.x, box.y, box.width, box.height);
    const mean = (channel) => data.reduce((sum, level, at) => (at % 4 === channel ? sum + level : sum), 0);
    const behind = new Color(...[0, 1, 2].map((channel) => (4 * mean(channel)) / data.length));
    return { text, ratio: getContrast(behind, new Color().parseString(color)) };
  });
}

test('the dark theme is one rule of custom properties', () => {
  const [, declarations] = /^\/\*.*\*\/\s*\[data-aqua-theme='dark'\] \{([^{}]+);\s*\}\s*$/.exec(source);
  for (const declaration of declarations.split(';')) assert.match(declaration, /^\s*--aqua-[\w-]+:/);
});

test('every example passes axe’s contrast rule in the dark theme, and text on gel has 4.5 to 1', async (context) => {
  const page = await darkGallery();
  // Pinstripes become their lightest line, so that axe can judge the text on them.
  for (const [, token, stripes] of source.matchAll(/(--aqua-\w+-background):\s*(linear-gradient[^;]+)/g)) {
    const lightest = stripes
      .match(/#\w{6}/g)
      .sort()
      .at(-1);
    await page.$eval('body', (body, ...setting) => body.style.setProperty(...setting), token, lightest);
  }
  const { violations, passed } = await page.evaluate(runAxe);
  assert.deepEqual(violations, []);
  assert.ok(passed > 100, `axe judged only ${passed} labels`);

  await page.evaluate(hideLabels);
  const labels = await page.evaluate(measure, await page.screenshot({ encoding: 'base64' }));
  assert.ok(labels.length > 30, `only ${labels.length} labels were measured`);
  assert.deepEqual(
    labels.filter(({ ratio }) => ratio < 4.5),
    [],
  );
  const least = Math.min(...labels.map(({ ratio }) => ratio)).toFixed(1);
  context.diagnostic(`axe passed ${passed} labels; ${labels.length} more were measured, the least at ${least} to 1`);
});

import 'aqua-elements';
import manifest from 'aqua-elements/custom-elements.json';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const tags = manifest.modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
const examples = import.meta.glob('./examples/*.html', { query: '?raw', import: 'default', eager: true });
const settle = () => new Promise((resolve) => setTimeout(resolve, 40));

let errors;
const note = ({ error }) => errors.push(error);
beforeEach(() => {
  errors = [];
  vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error));
  window.addEventListener('error', note);
});
afterEach(async () => {
  document.body.replaceChildren();
  await settle();
  expect(errors).toEqual([]);
});

test('there are tags and examples to try', () => {
  expect(Math.min(tags.length, Object.keys(examples).length)).toBeGreaterThan(30);
});

test.each(tags)('<%s> renders, and opens and closes if it can', async (tag) => {
  const element = document.body.appendChild(document.createElement(tag));
  await element.updateComplete;
  expect(element.hasUpdated).toBe(true);
  if (!('show' in element && 'close' in element)) return;
  element.show();
  await settle();
  element.close();
});

test.each(Object.keys(examples))('the example %s renders', async (path) => {
  document.body.innerHTML = examples[path].replace(/<script[^]*?<\/script>/g, '');
  await settle();
  const ours = [...document.body.querySelectorAll('*')].filter(({ localName }) => tags.includes(localName));
  expect(ours.filter((element) => !element.hasUpdated)).toEqual([]);
});

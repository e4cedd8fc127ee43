import { expect, fixtureSync, nextFrame, waitUntil } from '@open-wc/testing';
import 'aqua-elements';

export { expect, nextFrame };

export const themes = ['aqua', 'graphite', 'platinum'];

export const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const until = (condition) => waitUntil(condition, `Never true: ${condition}`, { interval: 10, timeout: 4000 });

export async function settle() {
  await nextFrame();
  await nextFrame();
  // The second frame's other callbacks have yet to run.
  await wait(0);
}

/** Puts markup on the page. The wrapper that it returns has `$` and `$$` for queries. */
export async function mount(markup, theme = 'aqua', attributes = '') {
  const root = fixtureSync(
    `<div data-aqua-theme="${theme}" style="padding:24px;background:#fff" ${attributes}>${markup}</div>`,
  );
  root.$ = (selector) => root.querySelector(selector);
  root.$$ = (selector) => [...root.querySelectorAll(selector)];
  root.getBoundingClientRect();
  await document.fonts.ready;
  await settle();
  return root;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const inner = (element, selector) => element.shadowRoot.querySelector(selector);
export const box = (element) => element.getBoundingClientRect();
export const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Compares by identity. Chai's own message would try to serialize the elements. */
export function expectSame(actual, expected) {
  const describe = (element) => element?.outerHTML?.slice(0, 120) ?? String(element);
  expect(actual === expected, `expected ${describe(actual)} to be ${describe(expected)}`).to.equal(true);
}

export const expectFocus = (element) =>
  expectSame(
    element.getRootNode() === document ? document.activeElement : element.getRootNode().activeElement,
    element,
  );

/** Collects events, each as its type or as what `read` makes of it. */
export function record(target, types, read = (event) => event.type) {
  const log = [];
  for (const type of types.split(' ')) target.addEventListener(type, (event) => log.push(read(event)));
  return log;
}

export function deepElements(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? deepElements(element.shadowRoot) : []),
  ]);
}

export const deepAnimations = (root) =>
  deepElements(root).flatMap((element) => element.shadowRoot?.getAnimations() ?? []);

export async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
    await nextFrame();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

afterEach(() => scrollTo(0, 0));

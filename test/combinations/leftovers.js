/** What a combination may leave behind: errors, timers, layers, a lost focus, and a page that is deaf to clicks. */
import { drive, pointOf } from '../support/input.js';
import { deepElements, focused, isShown, wait } from '../support/page.js';

const nameOf = (element) => {
  const { host } = element.getRootNode();
  return `${host?.localName.includes('-') ? `${host.localName} ` : ''}<${[element.localName, ...element.classList].join('.')}>`;
};

export function flatPath(element) {
  const path = [];
  for (let node = element; node; node = node.assignedSlot ?? node.parentElement ?? node.parentNode?.host)
    path.push(node);
  return path;
}

/** Collects what is thrown, in place of the test runner. */
export function watchErrors() {
  const errors = [];
  const { onerror } = window;
  const onRejection = (event) => {
    event.stopImmediatePropagation();
    event.preventDefault();
    errors.push(`rejected with ${event.reason}`);
  };
  window.onerror = (message) => !!errors.push(`threw ${message}`);
  addEventListener('unhandledrejection', onRejection, true);
  return () => {
    window.onerror = onerror;
    removeEventListener('unhandledrejection', onRejection, true);
    return errors;
  };
}

/** Sooner than a timer, which browsers hold back when timers follow each other. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage('');
  return new Promise((resolve) => (port1.onmessage = resolve));
}

const timerKinds = [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
];

/** Keeps count of the timers that scripts matching `owner` set, and can run them before their time. */
export function watchTimers(owner = /:\d+\/(dist|src)\//) {
  const pending = new Map();
  const originals = Object.fromEntries(timerKinds.flat().map((name) => [name, window[name].bind(window)]));
  for (const [set, clear] of timerKinds) {
    window[clear] = (id) => {
      pending.delete(`${set} ${id}`);
      originals[clear](id);
    };
    window[set] = (callback, delay) => {
      const caller = new Error().stack.split('\n').find((line) => owner.test(line));
      if (!caller) return originals[set](callback, delay);
      const run = () => {
        if (set !== 'setInterval') window[clear](id);
        callback(performance.now());
      };
      const id = originals[set](run, delay);
      pending.set(`${set} ${id}`, { run, name: `${set} ${caller.trim()}` });
      return id;
    };
  }
  return {
    names: () => [...pending.values()].map(({ name }) => name),
    async runDue() {
      for (const [key, { run }] of [...pending]) if (pending.has(key)) run();
      await nextTask();
    },
    stop: () => Object.assign(window, originals),
  };
}

/** Lets every delay and transition pass at once. What sets itself again for ever is then still pending. */
export async function fastForward(timers) {
  await nextTask();
  for (let round = 0; round < 12; round++) {
    const roots = [document, ...deepElements(document).flatMap((element) => element.shadowRoot ?? [])];
    const animations = roots.flatMap((root) => root.getAnimations());
    const finite = animations.filter(
      ({ effect, playState }) => playState === 'running' && effect.getComputedTiming().endTime !== Infinity,
    );
    if (!finite.length && !timers.names().length) return;
    for (const animation of finite) animation.finish();
    await timers.runDue();
  }
}

export const openLayers = () =>
  deepElements(document).filter((element) => element.matches(':popover-open,dialog[open]'));

export async function timersLeft(timers) {
  // What goes by the clock cannot be hurried.
  for (let tries = 0; tries < 10 && timers.names().length; tries++) {
    await wait(50);
    await fastForward(timers);
  }
  return timers.names().map((name) => `left a timer: ${name}`);
}

export function layersLeft() {
  const held = deepElements(document).filter((element) =>
    element.matches(':state(pressed),:state(dragging),:state(drop-target),.pressed'),
  );
  return [
    ...openLayers().map((layer) => `left a layer: ${nameOf(layer)}`),
    ...held.map((element) => `left ${nameOf(element)} held`),
    ...[...document.querySelectorAll('[inert]')].map((element) => `left ${nameOf(element)} inert`),
  ];
}

/** The page itself may have the focus only where native elements would have dropped it too. */
export function focusLost(mayBeOnPage) {
  const element = focused();
  if (!element || element === document.body) return mayBeOnPage ? [] : ['dropped the focus'];
  const usable = isShown(element) && !flatPath(element).some((node) => node.inert);
  return usable ? [] : [`left the focus on ${nameOf(element)}, which is out of reach`];
}

export async function clickRefused(button) {
  let clicked = false;
  button.onclick = () => (clicked = true);
  await drive(['move', ...pointOf(button)], ['down'], ['up']);
  return clicked ? [] : ['left the page deaf to a click'];
}

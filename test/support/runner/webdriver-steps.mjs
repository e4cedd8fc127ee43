import { randomUUID } from 'node:crypto';
import { setTimeout as wait } from 'node:timers/promises';

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, String.fromCharCode(0xe031 + at)])),
};
const doubleClickTime = 400;
const buttons = { left: 0, middle: 1, right: 2 };

function valueOf(key) {
  const value = keyCodes[key] ?? key;
  if ([...value].length > 1) throw new Error(`WebDriver has no key named "${key}".`);
  return value;
}

const perform = (page, type, actions, id = type) => page.send('POST', '/actions', { actions: [{ type, id, actions }] });
const keys = (page, type, key) => perform(page, 'key', [{ type, value: valueOf(key) }]);

let pointer = [0, 0];
const held = new Set();
let lastPress = { at: [0, 0], time: 0 };

/** WebKit counts clicks by time and place, even from one test to the next. */
async function pressAfresh(page, actions) {
  const isNear = lastPress.at.every((coordinate, axis) => Math.abs(coordinate - pointer[axis]) <= 5);
  if (isNear) await wait(Math.max(0, lastPress.time + doubleClickTime - Date.now()));
  await perform(page, 'pointer', actions);
  lastPress = { at: pointer, time: Date.now() };
}

/** The steps of `commands.mjs`, over the WebDriver protocol. */
export const webdriverSteps = {
  keyDown: (page, key) => keys(page, 'keyDown', key),
  keyUp: (page, key) => keys(page, 'keyUp', key),
  type: (page, text) =>
    perform(
      page,
      'key',
      [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value: valueOf(value) }))),
    ),
  move(page, x, y, count = 1) {
    const [left, top] = pointer;
    pointer = [x, y];
    const between = (from, to, step) => Math.round(from + ((to - from) * step) / count);
    return perform(
      page,
      'pointer',
      Array.from({ length: count }, (_, at) => ({
        type: 'pointerMove',
        duration: 0,
        x: between(left, x, at + 1),
        y: between(top, y, at + 1),
      })),
    );
  },
  down(page, button = 'left') {
    held.add(button);
    return pressAfresh(page, [{ type: 'pointerDown', button: buttons[button] }]);
  },
  up(page, button = 'left') {
    held.delete(button);
    return perform(page, 'pointer', [{ type: 'pointerUp', button: buttons[button] }]);
  },
  async doubleClick(page, x, y) {
    await webdriverSteps.move(page, x, y);
    await pressAfresh(
      page,
      ['Down', 'Up', 'Down', 'Up'].map((phase) => ({ type: `pointer${phase}`, button: 0 })),
    );
  },
  focusPage: (page) => page.evaluate('window.focus()'),
  // WebKit scrolls by the difference from the same wheel's last turn, so each turn gets a new wheel.
  wheel: (page, deltaY) =>
    perform(page, 'wheel', [{ type: 'scroll', x: pointer[0], y: pointer[1], deltaX: 0, deltaY }], randomUUID()),
  async releaseMouse(page) {
    for (const button of held) await webdriverSteps.up(page, button);
    await webdriverSteps.move(page, 0, 0);
  },
  viewport: (page, width, height) => page.setViewport(width, height),
  screenshot: (page) => page.send('GET', '/screenshot'),
};

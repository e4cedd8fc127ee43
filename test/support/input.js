import { executeServerCommand } from '@web/test-runner-commands';

export const engine =
  { Firefox: 'firefox', Chrome: 'chromium' }[/Firefox|Chrome/.exec(navigator.userAgent)] ?? 'webkit';

let currentTest;
let mouseUsed = false;
beforeEach(function () {
  currentTest = this.currentTest;
});

afterEach(async () => {
  // Tab can leave the page for the browser's own controls, which would then keep the keyboard.
  if (engine !== 'chromium' && !document.hasFocus()) await drive(['focusPage']);
  if (mouseUsed) await drive(['releaseMouse']);
  mouseUsed = false;
});

/** Skips the running test, and puts the reason in its title. */
export function skipBecause(reason) {
  if (!currentTest.pending) currentTest.title += ` (${reason})`;
  currentTest.skip();
}

/** Why this engine's driver cannot take a step, if it cannot. */
function limitOn([name, first, , scale = 1]) {
  if (engine === 'chromium') return undefined;
  if (name === 'devtools') return `this driver has no ${first}`;
  if (first === 'ContextMenu') return 'WebDriver has no Menu key';
  if (engine !== 'webkit') return undefined;
  if (name === 'down' && first && first !== 'left') return 'this driver can release only the left button';
  if (name === 'viewport' && first < 500) return "this browser's toolbar keeps its window wider";
  if (name === 'viewport' && scale !== 1) return 'this driver cannot change the pixel ratio';
}

/** Sends real input. A test that needs more than the driver can do is skipped. */
export async function drive(...steps) {
  const limit = steps.map(limitOn).find(Boolean);
  if (limit) skipBecause(limit);
  mouseUsed ||= steps.some(([name]) => ['move', 'down', 'doubleClick'].includes(name));
  return (await executeServerCommand('drive', steps)).result;
}

export const devtools = (method, parameters) => drive(['devtools', method, parameters]);

/** A test that needs Chromium's DevTools protocol, and says what for. */
export const itWithDevtools = (need, title, test) =>
  engine === 'chromium' ? it(title, test) : it.skip(`${title} (this driver has no ${need})`, test);

/** Presses keys or chords in turn: `press('Tab', 'Control+s')`. */
export function press(...chords) {
  return drive(
    ...chords.flatMap((chord) => {
      const keys = chord.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key));
      return [...keys.map((key) => ['keyDown', key]), ...keys.reverse().map((key) => ['keyUp', key])];
    }),
  );
}

export const type = (text) => drive(['type', text]);

export async function holding(key, action) {
  await drive(['keyDown', key]);
  try {
    await action();
  } finally {
    await drive(['keyUp', key]);
  }
}

/** The middle of an element, or a point given as `[x, y]`. */
export function pointOf(target, dx = 0, dy = 0) {
  if (Array.isArray(target)) return [Math.round(target[0] + dx), Math.round(target[1] + dy)];
  const { x, y, width, height } = target.getBoundingClientRect();
  if (!width && !height) throw new Error(`<${target.localName}> is not drawn, so it cannot be pointed at.`);
  return [Math.floor(x + width / 2 + dx), Math.floor(y + height / 2 + dy)];
}

export const hover = (target, steps = 1) => drive(['move', ...pointOf(target), steps]);
export const mouseDown = (target, button = 'left') => drive(['move', ...pointOf(target)], ['down', button]);
export const mouseUp = (button = 'left') => drive(['up', button]);
export const click = (target, button = 'left') => drive(['move', ...pointOf(target)], ['down', button], ['up', button]);
export const doubleClick = (target) => drive(['doubleClick', ...pointOf(target)]);
export const drag = (from, to) => drive(['move', ...pointOf(from)], ['down'], ['move', ...pointOf(to), 4], ['up']);

export function touch(phase, target) {
  const [x, y] = target ? pointOf(target) : [];
  return devtools('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints: target ? [{ x, y }] : [] });
}

export async function tap(target) {
  await touch('Start', target);
  await touch('End');
}

const emulate = (features) =>
  devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });

/** Runs `action` under emulated media features. */
export async function under(features, action) {
  await emulate(features);
  try {
    await action();
  } finally {
    await emulate({});
  }
}

export async function atViewport(width, height, action, scale = 1) {
  const before = [innerWidth, innerHeight];
  await drive(['viewport', width, height, scale]);
  try {
    await action();
  } finally {
    await drive(['viewport', ...before]);
  }
}

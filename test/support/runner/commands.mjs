import { webdriverSteps } from './webdriver-steps.mjs';

const sessions = new WeakMap();

async function devtools(page, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, parameters);
}

const puppeteerSteps = {
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  type: (page, text) => page.keyboard.type(text),
  move: (page, x, y, count = 1) => page.mouse.move(x, y, { steps: count }),
  down: (page, button = 'left', clickCount = 1) => page.mouse.down({ button, clickCount }),
  up: (page, button = 'left', clickCount = 1) => page.mouse.up({ button, clickCount }),
  doubleClick: (page, x, y) => page.mouse.click(x, y, { count: 2 }),
  focusPage: (page) => page.bringToFront(),
  wheel: (page, deltaY) => page.mouse.wheel({ deltaY }),
  async releaseMouse(page) {
    // In Firefox, a reset leaves the pointer where it was.
    if (page.browser().protocol !== 'cdp') await page.mouse.move(0, 0);
    await page.mouse.reset();
  },
  viewport: (page, width, height, deviceScaleFactor = 1) => page.setViewport({ width, height, deviceScaleFactor }),
  screenshot: (page) =>
    page.screenshot({
      encoding: 'base64',
      captureBeyondViewport: false,
      ...(page.browser().protocol === 'cdp' && { optimizeForSpeed: true }),
    }),
  devtools,
};

/** Lets a test send real input: a list of steps, each a name and its arguments. */
export const driverCommands = () => ({
  name: 'driver',
  async executeCommand({ command, payload, session }) {
    if (command !== 'drive') return undefined;
    const steps = session.browser.type === 'webdriver' ? webdriverSteps : puppeteerSteps;
    let result;
    for (const [name, ...rest] of payload) result = await steps[name](session.browser.getPage(session.id), ...rest);
    return { result };
  },
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { browserEnvironment, findOnPath } from '../../../scripts/browser.mjs';

const screenSide = 2600;

function start(name, args, options) {
  const path = findOnPath(name);
  if (!path) throw new Error(`No ${name} was found. On Debian, install webkit2gtk-driver and xvfb.`);
  const child = spawn(path, args, { stdio: 'ignore', ...options });
  process.once('exit', () => child.kill());
  return child;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(address, method, body) {
  const response = await fetch(address, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit refused ${method} ${address}: ${value.error} ${value.message}`);
  return value;
}

/** Starts WebKitGTK on a display of its own. `send` takes a command of the WebDriver protocol. */
export async function launchWebKit({ scale = 1 } = {}) {
  const screen = start(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${screenSide * scale}x${screenSide * scale}x24`],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const display = String(await once(screen.stdout, 'data')).trim();
  const port = await freePort();
  const driver = start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env: {
      ...browserEnvironment,
      DISPLAY: `:${display}`,
      GDK_BACKEND: 'x11',
      GDK_SCALE: scale,
      NO_AT_BRIDGE: 1,
      // With no graphics card, compiling shaders stalls a page for seconds.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: 1,
      XDG_CONFIG_DIRS: import.meta.dirname,
    },
  });
  const origin = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 100 && !(await request(`${origin}/status`, 'GET').catch(() => false)); tries++)
    await wait(100);
  const { sessionId } = await request(`${origin}/session`, 'POST', { capabilities: { alwaysMatch: {} } });

  const send = (method, path, body) => request(`${origin}/session/${sessionId}${path}`, method, body);
  const evaluate = (script) => send('POST', '/execute/sync', { script: `return ${script}`, args: [] });
  // With no window manager, the keyboard goes to the window under the X pointer, which rests in the screen's middle.
  await send('POST', '/window/rect', { x: screenSide / 2 - 3, y: screenSide / 2 - 3 });
  return {
    send,
    evaluate,
    goto: (url) => send('POST', '/url', { url }),
    /** The protocol sizes the window, so the toolbar's share is measured and added. */
    async setViewport(width, height) {
      for (let tries = 0; tries < 20; tries++) {
        const [innerWidth, innerHeight] = await evaluate('[innerWidth, innerHeight]');
        if (innerWidth === width && innerHeight === height) return;
        const outer = await send('GET', '/window/rect');
        await send('POST', '/window/rect', {
          width: outer.width + width - innerWidth,
          height: outer.height + height - innerHeight,
        });
        await wait(100);
      }
      throw new Error(`WebKit's window does not take a viewport of ${width} by ${height}.`);
    },
    async close() {
      await send('DELETE', '').finally(() => {
        driver.kill();
        screen.kill();
      });
    },
  };
}

/** The same, in the shape that the test runner asks of a browser. */
export function webkitLauncher() {
  let launching;
  const active = new Set();
  return {
    name: 'WebKit',
    type: 'webdriver',
    async startSession(id, url) {
      active.add(id);
      this.page = await (launching ??= launchWebKit());
      await this.page.setViewport(800, 600);
      await this.page.goto(url);
    },
    async stopSession(id) {
      await this.page.goto('about:blank');
      active.delete(id);
      return {};
    },
    isActive: (id) => active.has(id),
    getBrowserUrl: () => launching.then((page) => page.send('GET', '/url')),
    getPage() {
      return this.page;
    },
    startDebugSession: () => Promise.reject(new Error('Open the address in a WebKit browser to debug.')),
    stop: async () => (await launching)?.close(),
  };
}

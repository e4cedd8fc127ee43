// `npm run test:screen-reader [files]`: gives each browser a display, a session bus and a home of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../../scripts/browser.mjs';

const missing = ['orca', 'xvfb-run', 'dbus-run-session', 'openbox', 'xdotool'].filter((name) => !findOnPath(name));
if (missing.length) throw new Error(`Not found: ${missing.join(', ')}. docs/accessibility.md lists the packages.`);

for (const engine of (process.env.ENGINE ?? 'chromium,firefox').split(',')) {
  const home = mkdtempSync(join(tmpdir(), 'aqua-orca-'));
  const tests = [process.execPath, '--test-reporter=spec', join(import.meta.dirname, 'support/in-session.mjs')];
  const { status, stderr } = spawnSync(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1024x768x24', 'dbus-run-session', '--', ...tests, ...process.argv.slice(2)],
    {
      stdio: ['ignore', 'inherit', 'pipe'],
      env: {
        ...process.env,
        ENGINE: engine,
        HOME: home,
        XDG_RUNTIME_DIR: home,
        GSETTINGS_BACKEND: 'memory',
        LANGUAGE: 'en',
        LC_ALL: 'C.UTF-8',
      },
    },
  );
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  if (status === 0) continue;
  // The desktop's services chatter there, so it is shown only when it may explain something.
  console.error(String(stderr));
  process.exitCode = 1;
}

import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/**
 * The browsers' language and time zone, whatever the machine's. Tests compare with native controls, which follow them:
 * under `LANG=C.UTF-8` the packaged Chromium's `<select>` has no type-ahead at all.
 */
export const browserEnvironment = {
  ...process.env,
  LANG: 'en_US.UTF-8',
  LANGUAGE: 'en_US',
  LC_ALL: 'en_US.UTF-8',
  TZ: 'UTC',
};

/** Puppeteer's options for Chromium: from `CHROME_PATH`, else from PATH, else the packaged build. */
export async function chromiumOptions() {
  const given = process.env.CHROME_PATH;
  if (given && !isExecutable(given)) throw new Error(`CHROME_PATH is "${given}", which is not an executable file.`);
  const installed =
    given ||
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome') ||
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'].find(isExecutable);
  if (!installed && (process.platform !== 'linux' || process.arch !== 'x64')) {
    throw new Error('No Chrome or Chromium was found, and the packaged one is for Linux x64. Set CHROME_PATH.');
  }
  return {
    executablePath: installed || (await (await import('@sparticuz/chromium')).default.executablePath()),
    headless: installed ? true : 'shell',
    env: browserEnvironment,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      ...(process.getuid?.() === 0 || !installed ? ['--no-sandbox'] : []),
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
      '--lang=en-US',
      '--force-color-profile=srgb',
      '--font-render-hinting=none',
      '--disable-lcd-text',
      '--js-flags=--expose-gc',
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
    ],
  };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || findOnPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('No Firefox was found. Put it on PATH or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    env: browserEnvironment,
    extraPrefsFirefox: { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 },
  };
}

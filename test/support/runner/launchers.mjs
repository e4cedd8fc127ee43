import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../../../scripts/browser.mjs';
import { webkitLauncher } from './webkit.mjs';

export async function browserLauncher(engine) {
  if (engine === 'chromium') return chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() });
  if (engine === 'firefox') return chromeLauncher({ puppeteer, launchOptions: firefoxOptions() });
  if (engine === 'webkit') return webkitLauncher();
  throw new Error(`ENGINE is "${engine}". Use chromium, firefox or webkit.`);
}

import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../../../scripts/browser.mjs';
import { pool } from './pool.mjs';
import { webkitLauncher } from './webkit.mjs';

async function oneBrowser(engine) {
  if (engine === 'chromium') return chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() });
  if (engine === 'firefox') return chromeLauncher({ puppeteer, launchOptions: firefoxOptions() });
  if (engine === 'webkit') return webkitLauncher();
  throw new Error(`ENGINE is "${engine}". Use chromium, firefox or webkit.`);
}

export async function browserLauncher(engine, instances) {
  const launchers = [];
  // In turn, since the packaged Chromium is unpacked on first use.
  while (launchers.length < instances) launchers.push(await oneBrowser(engine));
  return pool(launchers);
}

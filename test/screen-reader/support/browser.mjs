import puppeteer from 'puppeteer-core';
import { browserEnvironment, chromiumOptions, firefoxOptions } from '../../../scripts/browser.mjs';

async function optionsFor(engine) {
  if (engine === 'firefox') {
    const options = firefoxOptions();
    // Under automation Firefox pretends to have the focus, and then tells a screen reader nothing of it.
    const prefs = { 'focusmanager.testmode': false, 'accessibility.force_disabled': -1 };
    return { ...options, extraPrefsFirefox: { ...options.extraPrefsFirefox, ...prefs } };
  }
  if (engine !== 'chromium') throw new Error(`ENGINE is "${engine}". Use chromium or firefox.`);
  const options = await chromiumOptions();
  return {
    ...options,
    ignoreDefaultArgs: [...options.ignoreDefaultArgs, '--enable-automation'],
    args: [...options.args, '--force-renderer-accessibility', '--test-type', '--start-maximized'],
  };
}

/** A browser in a real window, which tells the accessibility bus what it shows. */
export async function launchHeaded(engine) {
  const env = { ...browserEnvironment, ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' };
  return puppeteer.launch({ ...(await optionsFor(engine)), env, headless: false, defaultViewport: null });
}

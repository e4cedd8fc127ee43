import { readFile } from 'node:fs/promises';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.mjs';

export { serve } from '../../scripts/serve.mjs';

/** The headers of the content security policy that docs/browsers.md gives. */
export const strictPolicy = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
};

let browser;
after(async () => (await browser)?.close());

/** Opens a page in a fresh profile. `page.messages` holds all that reached its console, and its errors. */
export async function open(url, { width = 1024, height = 768, ...device } = {}) {
  browser ??= puppeteer.launch(await chromiumOptions());
  const page = await (await (await browser).createBrowserContext()).newPage();
  page.messages = [];
  page.on('console', (message) => page.messages.push(message.text()));
  page.on('pageerror', (error) => page.messages.push(String(error)));
  page.setDefaultTimeout(15_000);
  await page.setViewport({ width, height, ...device });
  await page.goto(url);
  await page.evaluate(() => document.fonts.ready);
  return page;
}

export async function press(page, ...chords) {
  for (const keys of chords.map((chord) => chord.split('+'))) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
}

/** Clicks what has a role and a name, once it has stopped moving. */
export const clickOn = (page, role, name) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();

/** The first code block of a language in a Markdown file. */
export async function codeBlock(path, language) {
  return new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(await readFile(path, 'utf8'))[1];
}

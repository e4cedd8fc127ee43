import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browser.mjs';
import { loaderBudget, smallDesktop, weighLoaded } from '../../scripts/loader-weight.mjs';
import { serve } from '../../scripts/serve.mjs';
import { head, row, verdict } from '../report.mjs';

export async function run() {
  const markup = `<!doctype html><script type="module" src="/dist/aqua-loader.js"></script>${smallDesktop}`;
  const browser = await puppeteer.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    await page.goto(await serve('.', { pages: { '/index.html': markup } }));
    const { requests, kilobytes } = await weighLoaded(page);
    head('A small desktop through the loader', 'Figure', 'Target');
    row('Requests, with fonts', requests, verdict(requests, loaderBudget.requests));
    row('Scripts', `${kilobytes} kB`, verdict(kilobytes, loaderBudget.kilobytes));
  } finally {
    await browser.close();
  }
}

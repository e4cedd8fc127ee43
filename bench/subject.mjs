import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const folder = resolve('bench/dist');
const offline = "default-src file: data: blob: 'unsafe-inline'";

function buildPage(name) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}.css`, '');
  writeFileSync(`${folder}/no-statistics.js`, 'export function usageStatistics() {}');
  buildSync({
    stdin: {
      contents: `import * as subject from './subjects/${name}.js'; import { workFor } from './work.js'; window.work = workFor(subject);`,
      resolveDir: 'bench',
    },
    alias: { '@vaadin/vaadin-usage-statistics/vaadin-usage-statistics.js': `${folder}/no-statistics.js` },
    bundle: true,
    minify: true,
    logLevel: 'error',
    outfile: `${folder}/${name}.js`,
  });
  const library = pathToFileURL(process.env.LIBRARY ?? 'dist/aqua.min.js');
  writeFileSync(
    `${folder}/${name}.html`,
    `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta http-equiv="content-security-policy" content="${offline}"><link rel="stylesheet" href="${name}.css">
    <style>body { margin: 0; font: 13px sans-serif } .row { display: flex; align-items: center; gap: 8px }</style>
    <main></main>${name === 'aqua' ? `<script src="${library}"></script>` : ''}<script src="${name}.js"></script>`,
  );
  return pathToFileURL(`${folder}/${name}.html`).href;
}

/** One library in a page and a process of its own, and the instruments on it. */
export class Subject {
  static async open(browser, name) {
    const page = await (await browser.createBrowserContext()).newPage();
    const subject = Object.assign(new Subject(), { name, page, session: await page.createCDPSession() });
    page.on('pageerror', (error) => (subject.error ??= error));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(buildPage(name));
    await subject.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return subject;
  }

  /** Runs a step of `work.js`. */
  async run(step, ...values) {
    const result = await this.page.evaluate((step, values) => window.work[step](...values), step, values);
    if (this.error) throw new Error(`The page of ${this.name} failed.`, { cause: this.error });
    return result;
  }

  async #metrics() {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  }

  /** The processor time of the page's main thread during `action`, in ms. */
  async busy(action) {
    const before = await this.#metrics();
    await action();
    return (await this.#metrics()).TaskDuration - before.TaskDuration;
  }

  /** The time that a step takes by the clock, to the end that it gives if any, and on the main thread. */
  async time(step, ...values) {
    let elapsed;
    const timed = async (step, values) => {
      const start = performance.now();
      return ((await window.work[step](...values)) ?? performance.now()) - start;
    };
    const busy = await this.busy(async () => (elapsed = await this.page.evaluate(timed, step, values)));
    return { elapsed, busy };
  }

  /** Collects garbage, and gives the size in MB of the script and DOM heaps. */
  async memory() {
    await this.session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 1e6;
  }

  close() {
    return this.page.browserContext().close();
  }
}

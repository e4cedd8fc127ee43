import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const folder = resolve('bench/dist');
const offline = "default-src file: data: blob: 'unsafe-inline'";

function entryFor(name) {
  const parts = readdirSync('bench/parts').filter((file) => file.endsWith('.page.js'));
  return `import * as library from './subjects/${name}.js';
    import { offerSteps } from './page.js';
    ${parts.map((file, index) => `import * as part${index} from './parts/${file}';`).join('')}
    offerSteps(library, [${parts.map((_, index) => `part${index}`)}]);`;
}

function buildPage(name) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}.css`, '');
  writeFileSync(`${folder}/no-statistics.js`, 'export function usageStatistics() {}');
  buildSync({
    stdin: { contents: entryFor(name), resolveDir: 'bench' },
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

/** Runs in the page. */
async function runStep(step, values) {
  const start = performance.now();
  const result = await window.work[step](...values);
  return { result, start, end: performance.now(), failure: window.failure };
}

/** One library in a page and a process of its own, and the instruments on it. Only Chromium has `busy` and `memory`. */
export class Subject {
  #tab;

  static async open({ engine, browser }, name) {
    const subject = new Subject();
    subject.name = name;
    subject.#tab = await browser.open(buildPage(name));
    subject.page = subject.#tab.page;
    if (engine === 'chromium') {
      subject.session = await subject.page.createCDPSession();
      await subject.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    }
    return subject;
  }

  async #step(step, values) {
    const outcome = await this.#tab.evaluate(runStep, step, values);
    if (outcome.failure) throw new Error(`The page of ${this.name} failed: ${outcome.failure}`);
    return outcome;
  }

  /** Runs a step of a `parts/NAME.page.js`. */
  async run(step, ...values) {
    return (await this.#step(step, values)).result;
  }

  async #taskTime() {
    if (!this.session) return NaN;
    const { metrics } = await this.session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  /** The processor time of the page's main thread during `action`, in ms. */
  async busy(action) {
    const before = await this.#taskTime();
    await action();
    return (await this.#taskTime()) - before;
  }

  /** The time that a step takes by the clock, to the end that it gives if any, and on the main thread. */
  async time(step, ...values) {
    let elapsed;
    const busy = await this.busy(async () => {
      const { result, start, end } = await this.#step(step, values);
      elapsed = (result ?? end) - start;
    });
    return { elapsed, busy };
  }

  /** Collects garbage, and gives the size in MB of the script and DOM heaps. */
  async memory() {
    if (!this.session) return NaN;
    await this.session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 1e6;
  }

  /** Times a step from a quiet page with no garbage, and weighs what it leaves. */
  async weigh(step, ...values) {
    await this.run('rest');
    const before = await this.memory();
    const times = await this.time(step, ...values);
    return { ...times, memory: (await this.memory()) - before };
  }

  front() {
    return this.#tab.front();
  }

  close() {
    return this.#tab.close();
  }
}

/** Prints the tables of docs/performance.md. Arguments name the parts to run; without any, all run. */
import { readFileSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/browser.mjs';
import { elements } from '../scripts/elements.mjs';
import { budgets } from '../scripts/sizes.mjs';
import { peerSizes } from './bundles.mjs';
import * as samples from './samples.mjs';
import { Subject } from './subject.mjs';

const titles = {
  native: 'Native controls',
  fluent: 'Fluent',
  shoelace: 'Shoelace',
  'web-awesome': 'Web Awesome',
  material: 'Material Web',
};

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2));
const ms = (value) => `${figure(value)} ms`;
const verdict = (value, target) => `${target}, ${value <= target ? 'met' : '**missed**'}`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const example = (file) => readFileSync(`demo/examples/${file}`, 'utf8');

function head(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

async function withSubjects(names, use) {
  const subjects = [];
  for (const name of names) subjects.push(await Subject.open(browser, name));
  const result = await use(...subjects);
  for (const subject of subjects) await subject.close();
  return result;
}

/** Samples each `[subject, count]` in turn, round after round, and gives each one's medians. The first round warms up. */
function inTurn(sample, rounds, ...entrants) {
  return withSubjects(
    entrants.map(([name]) => name),
    async (...subjects) => {
      const taken = subjects.map(() => []);
      for (let round = 0; round <= rounds; round++) {
        for (const [index, subject] of subjects.entries()) {
          const figures = await sample(subject, entrants[index][1]);
          await subject.run('clear');
          if (round) taken[index].push(figures);
        }
      }
      return taken.map((all) =>
        Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((figures) => figures[key]))])),
      );
    },
  );
}

function compare(work, ours, peer, theirs, target) {
  row(work, ms(ours), `${peer}: ${ms(theirs)}`, (ours / theirs).toFixed(2), verdict(ours / theirs, target));
}

const parts = {
  sizes() {
    head('Bundle', 'Size', 'Target (kB)');
    for (const { name, target, measure } of budgets) {
      const size = measure();
      row(name, `${size.toFixed(2)} kB`, verdict(size, target));
    }
    for (const [name, size] of peerSizes()) row(`The same seven of ${name}`, `${size.toFixed(1)} kB`, '');
  },

  async controls() {
    const names = ['aqua', ...Object.keys(titles)];
    const all = await inTurn(samples.controls, 11, ...names.map((name) => [name, 400]));
    const [, native, fluent] = all;
    head('400 rows of controls', 'To a settled frame', 'Main thread', 'Times native', 'Times Fluent', 'Target');
    all.forEach(({ elapsed, busy }, index) => {
      const ratios = [native, fluent].map((other) => elapsed / other.elapsed);
      const shown = ratios.map((ratio) => ratio.toFixed(2));
      row(
        titles[names[index]] ?? 'aqua-elements',
        ms(elapsed),
        ms(busy),
        ...shown,
        index ? '' : verdict(ratios[1], 0.6),
      );
    });
  },

  async table() {
    const [ours, theirs] = await inTurn(samples.scrolledTable, 5, ['aqua', 100_000], ['vaadin', 100_000]);
    head('Table of 100,000 rows', 'Ours', 'Peer', 'Ratio', 'Target');
    compare('First frame', ours.elapsed, 'Vaadin Grid', theirs.elapsed, 1);
    compare('Long scroll jump, main thread', ours.jump, 'Vaadin Grid', theirs.jump, 0.5);
  },

  async windows() {
    const opened = await inTurn(samples.windows, 21, ['aqua', 30], ['winbox', 30]);
    const dragged = await inTurn(samples.drag, 3, ['aqua', 30], ['winbox', 30]);
    head('30 windows of text', 'Ours', 'Peer', 'Ratio', 'Target');
    compare('Opening, main thread', opened[0].busy, 'WinBox', opened[1].busy, 1.5);
    compare('One drag step, main thread', dragged[0].step, 'WinBox', dragged[1].step, 0.7);
  },

  async growth() {
    head('Ten times as many', 'Main thread', 'Ratio', 'Memory', 'Ratio', 'Target');
    for (const [things, sample, count] of [
      ['rows of controls', samples.controls, 400],
      ['table rows', samples.table, 100_000],
      ['windows', samples.windows, 30],
    ]) {
      const [few, many] = await inTurn(sample, 5, ['aqua', count], ['aqua', count * 10]);
      const [time, memory] = ['busy', 'memory'].map((key) => many[key] / few[key]);
      row(
        `${count.toLocaleString('en')} to ${(count * 10).toLocaleString('en')} ${things}`,
        `${figure(few.busy)} to ${ms(many.busy)}`,
        time.toFixed(1),
        `${figure(few.memory)} to ${figure(many.memory)} MB`,
        memory.toFixed(1),
        verdict(Math.max(time, memory), 12),
      );
    }
  },

  async themes() {
    const [{ graphite, platinum, aqua }] = await inTurn(samples.themeSwitch, 3, ['aqua', 400]);
    head('Theme switch with 1,200 controls', 'Main thread');
    row('Aqua to Graphite', ms(graphite));
    row('Graphite to Platinum', ms(platinum));
    row('Platinum to Aqua', ms(aqua));
  },

  idle: () =>
    withSubjects(['aqua'], async (subject) => {
      const wait = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      const dialog = '<aqua-window kind="dialog" label="Send"><aqua-button default>Send</aqua-button></aqua-window>';
      await subject.run('show', example('desktop.html').replace('<aqua-dock ', `${dialog}$&`));
      await wait(1);
      head('Idle desktop', 'Main thread');
      row(
        'Menu bar, Dock, four windows, a spinner and a pulsing button',
        `${ms((await subject.busy(() => wait(3))) / 3)} in a second`,
      );
    }),

  removal: () =>
    withSubjects(['aqua'], async (subject) => {
      const bare = elements.map(({ name }) => `<aqua-${name}></aqua-${name}>`);
      const examples = readdirSync('demo/examples').filter((file) => file.endsWith('.html'));
      const { count, alive } = await subject.run('survivors', [...bare, ...examples.map(example)]);
      head('After removal', 'Elements', 'Still in memory');
      row(`All ${bare.length} tags, and every example`, count, alive.length ? `**${alive.join(', ')}**` : 0);
    }),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`"${unknown}" is no part of the benchmark. Use ${Object.keys(parts).join(', ')}.`);

const browser = await puppeteer.launch(await chromiumOptions());
try {
  console.log(`${await browser.version()} on ${cpus().length} cores of ${cpus()[0].model.trim()}`);
  for (const name of wanted) await parts[name]();
} finally {
  await browser.close();
}

/**
 * Prints the tables of docs/performance.md. Arguments name the parts and the engines to run; without any, all run.
 * `ROUNDS` sets the number of samples, and `LIBRARY` names another bundle than dist/aqua.min.js.
 *
 * A part is `parts/NAME.mjs`. It exports `run(session)`, and `engines` if it works in more than Chromium. Its steps in
 * the page are in `parts/NAME.page.js`.
 */
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { engines } from './engines.mjs';
import { Session } from './session.mjs';

const partNames = readdirSync('bench/parts')
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => file.replace('.mjs', ''));
const engineNames = Object.keys(engines);

const given = process.argv.slice(2);
const known = [...partNames, ...engineNames];
const unknown = given.find((name) => !known.includes(name));
if (unknown) throw new Error(`"${unknown}" is no part or engine of the benchmark. Use ${known.join(', ')}.`);

function chosen(names) {
  const named = given.filter((name) => names.includes(name));
  return named.length ? named : names;
}

const parts = await Promise.all(chosen(partNames).map((name) => import(`./parts/${name}.mjs`)));
const plan = chosen(engineNames)
  .map((engine) => [engine, parts.filter((part) => (part.engines ?? ['chromium']).includes(engine))])
  .filter(([, itsParts]) => itsParts.length);
if (!plan.length) throw new Error(`No part of "${given.join(' ')}" runs in that engine.`);

for (const [engine, itsParts] of plan) {
  const browser = await engines[engine]();
  try {
    console.log(`\n${browser.version} on ${cpus().length} cores of ${cpus()[0].model.trim()}`);
    for (const part of itsParts) await part.run(new Session(engine, browser));
  } finally {
    await browser.close();
  }
}

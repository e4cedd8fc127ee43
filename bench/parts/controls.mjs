import { head, ms, row, verdict } from '../report.mjs';

export const engines = ['chromium', 'firefox', 'webkit'];

/** Times Fluent. */
const targets = { chromium: 0.75, firefox: 0.75, webkit: 1.7 };
const rows = 400;
const slowerPeers = { shoelace: 'Shoelace', 'web-awesome': 'Web Awesome', material: 'Material Web' };

export async function insertControls(subject, count) {
  await subject.run('prepareRows', count);
  const figures = await subject.weigh('insertRows');
  await subject.run('checkRows');
  return figures;
}

export async function run(session) {
  const inChromium = session.engine === 'chromium';
  const titles = { aqua: 'aqua-elements', native: 'Native controls', fluent: 'Fluent', ...(inChromium && slowerPeers) };
  const names = Object.keys(titles);
  const all = await session.inTurn(insertControls, 9, ...names.map((name) => [name, rows]));
  const [, native, fluent] = all;
  head(`${rows} rows of controls`, 'To a settled frame', 'Main thread', 'Times native', 'Times Fluent', 'Target');
  for (const [index, { elapsed, busy }] of all.entries()) {
    row(
      titles[names[index]],
      ms(elapsed),
      inChromium ? ms(busy) : '',
      (elapsed / native.elapsed).toFixed(2),
      (elapsed / fluent.elapsed).toFixed(2),
      names[index] === 'aqua' ? verdict(elapsed / fluent.elapsed, targets[session.engine]) : '',
    );
  }
}

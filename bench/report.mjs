/** Prints Markdown tables. */

export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2));
export const ms = (value) => `${figure(value)} ms`;
export const verdict = (value, target) => `${target}, ${value <= target ? 'met' : '**missed**'}`;
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function head(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

/** A row under the heads Ours, Peer, Ratio and Target. */
export function compare(work, ours, peer, theirs, target) {
  row(work, ms(ours), `${peer}: ${ms(theirs)}`, (ours / theirs).toFixed(2), verdict(ours / theirs, target));
}

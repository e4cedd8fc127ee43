import { expect } from '../support/page.js';
import { pairwise, seeded } from './pairwise.js';
import { frames, interactive, panes, surroundings } from './scene.js';
import { gestures, interruptions, runTrial, usePage } from './trial.js';

const seed = 2002;

const combinations = pairwise(
  {
    element: interactive,
    frame: frames,
    pane: panes,
    surrounding: Object.keys(surroundings),
    gesture: gestures,
    interruption: Object.keys(interruptions),
    theme: ['aqua', 'platinum'],
  },
  seed,
);

const titleOf = ({ pane, frame, surrounding, theme, gesture, interruption }) =>
  `in ${pane} in ${frame}, ${surrounding}, ${theme}, ${gesture} and ${interruption}`;

describe(`${combinations.length} combinations`, function () {
  this.timeout(90_000);
  const page = usePage();

  for (const tag of interactive) {
    it(`<${tag}> leaves nothing behind`, async () => {
      const random = seeded(seed);
      const rows = combinations.filter(({ element }) => element === tag);
      const faults = [];
      let reached = 0;
      for (const row of rows) {
        const result = await runTrial(row, page, random);
        faults.push(...result.faults.map((fault) => `${titleOf(row)}: ${fault}`));
        reached += result.reached;
      }
      expect(faults.length, `\n${faults.join('\n')}\n`).to.equal(0);
      // A small container can clip an element away, but a suite that never touched it would prove nothing.
      expect(reached, 'gestures that reached it').to.be.at.least(rows.length / 3);
    });
  }
});

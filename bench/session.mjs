import { Subject } from './subject.mjs';

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** What a part is given: one engine, and the ways to sample in it. */
export class Session {
  constructor(engine, browser) {
    this.engine = engine;
    this.browser = browser;
  }

  /** Opens a page for each of the named files of `subjects/`, for as long as `use` takes. */
  async withSubjects(names, use) {
    const subjects = [];
    try {
      for (const name of names) subjects.push(await Subject.open(this, name));
      return await use(...subjects);
    } finally {
      for (const subject of subjects) await subject.close();
    }
  }

  /**
   * Calls `sample(subject, ...values)` for each `[name, ...values]` in turn, round after round, and gives the medians of
   * each one's named figures. The first round warms up.
   */
  inTurn(sample, usualRounds, ...entrants) {
    const rounds = Number(process.env.ROUNDS ?? usualRounds);
    const names = entrants.map(([name]) => name);
    return this.withSubjects(names, async (...subjects) => {
      const taken = subjects.map(() => []);
      for (let round = 0; round <= rounds; round++) {
        for (const [index, subject] of subjects.entries()) {
          await subject.front();
          const figures = await sample(subject, ...entrants[index].slice(1));
          await subject.run('clear');
          if (round) taken[index].push(figures);
        }
      }
      return taken.map((all) =>
        Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((figures) => figures[key]))])),
      );
    });
  }
}

/** Numbers from 0 to below 1, the same for each seed. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export const pick = (random, values) => values[Math.floor(random() * values.length)];

/** Few rows, each with one value of every axis, in which any two values of different axes meet at least once. */
export function pairwise(axes, seed) {
  const random = seeded(seed);
  const names = Object.keys(axes).sort((one, other) => axes[other].length - axes[one].length);
  const keyOf = (one, other) => [one.join('='), other.join('=')].sort().join();
  const choices = names.map((name) => axes[name].map((value) => [name, value]));
  const unmet = new Map();
  for (const [at, axis] of choices.entries()) {
    for (const other of choices.slice(at + 1).flat())
      for (const one of axis) unmet.set(keyOf(one, other), [one, other]);
  }
  const rows = [];
  while (unmet.size) {
    // The longest axes' pairs come first, since they decide how many rows there must be.
    const row = [...unmet.values().next().value];
    for (const axis of choices.filter(([[name]]) => !row.some(([taken]) => taken === name))) {
      const gains = axis.map((choice) => row.filter((taken) => unmet.has(keyOf(choice, taken))).length);
      const most = Math.max(...gains);
      row.push(
        pick(
          random,
          axis.filter((_, at) => gains[at] === most),
        ),
      );
    }
    for (const one of row) for (const other of row) unmet.delete(keyOf(one, other));
    rows.push(Object.fromEntries(row));
  }
  return rows;
}

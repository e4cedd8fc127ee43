import fc from 'fast-check';

export { fc };

/** Checks a property on seeded cases: the arbitraries, then the function that asserts. */
export const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 2002, numRuns: 200 });
export const holdsAsync = (runs, ...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 2002, numRuns: runs, includeErrorInReport: true });

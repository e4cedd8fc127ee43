/**
 * What a step must make Orca say. A string must be said exactly once, as whole words in any case. A regular expression
 * must match. `never()` takes either, and must not.
 */
export const never = (unwanted) => ({ unwanted });

const asWords = (text) =>
  new RegExp(`(?<![\\p{L}\\p{N}])${text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}(?![\\p{L}\\p{N}])`, 'giu');

const timesSaid = (speech, words) =>
  typeof words === 'string' ? (speech.match(asWords(words))?.length ?? 0) : Number(words.test(speech));

export const hasAllWanted = (speech, expectations) =>
  expectations.every((expected) => expected.unwanted || timesSaid(speech, expected) > 0);

export function faultsOf(speech, expectations) {
  return expectations.flatMap((expected) => {
    const words = expected.unwanted ?? expected;
    const [times, right] = [timesSaid(speech, words), expected.unwanted ? 0 : 1];
    return times === right ? [] : `"${words}" was said ${times} times, not ${right}`;
  });
}

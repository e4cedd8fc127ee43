export interface Topic {
  title: string;
  keywords: string;
  text: string;
}

const fieldWeights = { title: 4, keywords: 3, text: 1 };
/** What a word counts for that only begins with the term. */
const prefixWeight = 0.6;

function wordsOf(text: string, locale: string | undefined): string[] {
  const folded = text
    .toLocaleLowerCase(locale)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return [...new Intl.Segmenter(locale, { granularity: 'word' }).segment(folded)].flatMap(({ segment, isWordLike }) =>
    isWordLike ? segment : [],
  );
}

/**
 * The topics that match a query, best first, each with its relevance from 0 to 1. A word counts for more in a title, when
 * it is whole, and when few topics have it; saying it again and again soon stops counting.
 */
export function rankTopics<Found extends Topic>(
  topics: Found[],
  query: string,
  locale?: string,
): { topic: Found; relevance: number }[] {
  const entries = topics.map((topic) => ({
    topic,
    score: 0,
    fields: (['title', 'keywords', 'text'] as const).map((name) => ({
      words: wordsOf(topic[name], locale),
      weight: fieldWeights[name],
    })),
  }));
  for (const term of new Set(wordsOf(query, locale))) {
    const strengthIn = (words: string[]): number => {
      const count = words.reduce(
        (sum, word) => sum + (word === term ? 1 : word.startsWith(term) ? prefixWeight : 0),
        0,
      );
      return count / (count + 1);
    };
    const matches = entries
      .map((entry) => ({
        entry,
        strength: entry.fields.reduce((sum, { words, weight }) => sum + weight * strengthIn(words), 0),
      }))
      .filter(({ strength }) => strength);
    const rarity = Math.log(1 + topics.length / matches.length);
    for (const { entry, strength } of matches) entry.score += strength * rarity;
  }
  const best = Math.max(...entries.map(({ score }) => score));
  return entries
    .flatMap(({ topic, score }) => (score ? { topic, relevance: score / best } : []))
    .sort((a, b) => b.relevance - a.relevance);
}

export interface Topic {
  title: string;
  keywords: string;
  text: string;
}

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
  const fields = topics.map(({ title, keywords, text }) =>
    [title, keywords, text].map((field) => wordsOf(field, locale)),
  );
  const scores = topics.map(() => 0);
  for (const term of new Set(wordsOf(query, locale))) {
    const count = (words: string[]): number =>
      words.reduce((sum, word) => sum + (word === term ? 1 : word.startsWith(term) ? 0.6 : 0), 0);
    const weights = fields.map((field) =>
      field.reduce(
        (sum, words, index) => sum + ([4, 3, 1] as const)[index as 0] * (count(words) / (count(words) + 1)),
        0,
      ),
    );
    const rarity = Math.log(1 + topics.length / weights.filter(Boolean).length);
    weights.forEach((weight, index) => weight && ((scores[index] as number) += weight * rarity));
  }
  const best = Math.max(...scores);
  return topics
    .flatMap((topic, index) => (scores[index] ? { topic, relevance: (scores[index] as number) / best } : []))
    .sort((a, b) => b.relevance - a.relevance);
}

/** The guidelines' two styles of capitals, for English. */

const minor = /^(a|an|the|and|or|nor|but|as|at|by|for|in|of|on|per|to|via|vs)$/i;
/** These are capitalized when they belong to a verb, which cannot be told from the text. */
const particle = /^(up|off|out|in|on)$/i;

/** Names in quotation marks, code, measures, file names and words such as "iPod" keep their own spelling. */
const tokens = /“[^”]*”|‘[^’]*’|"[^"]*"|`[^`]*`|\d[\d.,]* \p{Ll}{1,2}(?!\p{L})|[\p{L}\p{N}][\p{L}\p{N}’'./@_-]*/gu;
const isOrdinary = (word: string): boolean => /^\p{L}[\p{Ll}’']*(-[\p{L}’']+)*\.*$/u.test(word);
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function rewrite(text: string, change: (word: string, index: number, count: number) => string): string {
  const count = text.match(tokens)?.length ?? 0;
  let index = -1;
  return text.replace(tokens, (word) => (index++, isOrdinary(word) ? change(word, index, count) : word));
}

export function titleStyle(text: string): string {
  return rewrite(text, (word, index, count) => {
    if (!index || index === count - 1) return capitalized(word);
    return particle.test(word) || word === 'A' ? word : minor.test(word) ? word.toLowerCase() : capitalized(word);
  });
}

/** Proper nouns cannot be told, so later capitals go only where three or more words all have them. */
export function sentenceStyle(text: string): string {
  const major = (text.match(tokens) ?? []).filter((word) => isOrdinary(word) && !minor.test(word));
  const titled = major.length > 2 && major.slice(1).every((word) => word === capitalized(word));
  return rewrite(text, (word, index) =>
    !index ? capitalized(word) : titled && word !== 'I' ? word.toLowerCase() : word,
  );
}

/** A straight mark after a digit is a measurement. */
export function curled(text: string): string {
  return text
    .replace(/(?<=^|[\s([])"([^"]*)"/g, '“$1”')
    .replace(/(?<=^|[\s([“])'([^']*)'(?!\p{L})/gu, '‘$1’')
    .replace(/(?<=\p{L})'/gu, '’');
}

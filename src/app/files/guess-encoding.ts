/** Which older encoding a file is likeliest to be in. Nothing in such a file says so. */
import { type OlderEncoding, isOlder, olderEncodings } from './older-encodings.js';
import { decodeText, mayBeOlder } from './text-file.js';

export interface Guess {
  encoding: OlderEncoding;
  /** The first lines that show a difference between encodings. */
  preview: string;
  /** No other encoding gives such a text by chance. */
  isCertain: boolean;
}

/** How many characters are judged, from the first that is not ASCII. */
const sampleLength = 20_000;
const previewLines = 6;
const previewReach = 60;

const lower = '[àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ]';
const upper = '[ÀÁÂÃÄÅÆÇÈÉÊËÍÎÑÓÔÕÖØÚÜŒ]';

/** Where characters beyond ASCII stand in real text. The wrong encoding puts a capital or a sign inside a word. */
const likelyUse = new RegExp(
  [
    `(?<=[A-Za-z]${lower}?)${lower}(?![A-Z])`,
    `${lower}(?=${lower}?[a-z])`,
    `(?<= )[àéèå](?= )`,
    `(?<!\\p{L})${upper}(?=[a-z]|[A-Z]{2}| )`,
    `(?<=[A-Z])${upper}(?![a-z])`,
    `(?<!\\p{L})[“‘„«¿¡](?=[\\w\u00a0 ])`,
    `[”“’»…™®](?!\\p{L})`,
    `(?<=[A-Za-z])’(?=[a-z])`,
    `(?<=[a-z]{2})—(?=[A-Za-z]{2})`,
    `(?<!\\p{L})[–—•©§\u00a0](?!\\p{L})`,
    `[€£¥](?= ?\\d)|(?<=\\d ?)[€°¢½²]`,
    // Japanese, unless it breaks into a Western word.
    `(?<![a-z])[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e](?![a-z])`,
    // A run of half-width katakana, as in a bank's or a shop's records.
    `(?<=[\uff66-\uff9f]{2})[\uff66-\uff9f]`,
  ].join('|'),
  'gu',
);
const beyondAscii = /\P{ASCII}/gu;
/** What an encoding gives for bytes that it does not use. */
const unassigned = /[\x80-\x9f]/;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function previewOf(text: string): string {
  const lines = text.split(/[\r\n]+/).filter((line) => line.match(beyondAscii));
  const excerpt = (line: string): string => {
    const start = Math.max(0, line.search(beyondAscii) - previewReach);
    return (start ? '…' : '') + line.slice(start, start + 4 * previewReach);
  };
  return lines.slice(0, previewLines).map(excerpt).join('\n');
}

function judge(bytes: Uint8Array, encoding: OlderEncoding): (Guess & { score: number })[] {
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return [];
  }
  const start = Math.max(0, text.search(beyondAscii) - 2 * previewReach);
  const sample = text.slice(start, start + sampleLength);
  const total = count(sample, beyondAscii) || 1;
  const hiragana = count(sample, /\p{sc=Hiragana}/gu);
  // The classic Mac ends its lines with a carriage return alone.
  const isMacStyle = encoding === 'macintosh' && /\r(?!\n|$)/.test(sample);
  const score = count(sample, likelyUse) / total + (isMacStyle ? 0.25 : 0) - (unassigned.test(text) ? 1 : 0);
  return [{ encoding, preview: previewOf(sample), isCertain: hiragana >= Math.max(4, total / 10), score }];
}

/** The encodings that the bytes can be in, the likeliest first. */
export function guessEncodings(bytes: Uint8Array): Guess[] {
  return Object.keys(olderEncodings)
    .filter(isOlder)
    .flatMap((encoding) => judge(bytes, encoding))
    .sort((a, b) => +b.isCertain - +a.isCertain || b.score - a.score);
}

/** The text in whatever encoding is likeliest, for where it is only shown and never saved. */
export function likeliestText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    if (!mayBeOlder(bytes, error)) throw error;
    return decodeText(bytes, guessEncodings(bytes)[0]?.encoding).text;
  }
}

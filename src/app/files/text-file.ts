/** Text files as people save them, and back into the same form. */
import { expectThat } from '../../core/errors.js';
import { type OlderEncoding, type Spellings, encodeOlder, isOlder, spellingsIn } from './older-encodings.js';

export interface TextForm {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | OlderEncoding;
  /** Whether the file starts with a byte-order mark. */
  mark: boolean;
  /** The line ending that most lines have, and that new lines get. */
  newline: string;
  /** Each line with its own ending, kept only for a file that mixes endings. */
  mixed?: string[];
  /** Kept only for a Shift JIS file that uses a character's less usual code. */
  spellings?: Spellings;
}

export const plainForm: TextForm = { encoding: 'utf-8', mark: false, newline: '\n' };

/** Bytes that are no text, or are text in an encoding that could only be guessed. */
export class TextFormatError extends Error {
  constructor(readonly reason: 'binary' | 'encoding') {
    super(reason === 'binary' ? 'The file is not text.' : 'The text is in neither UTF-8 nor UTF-16.');
    this.name = 'TextFormatError';
  }
}

function encodingOf(bytes: Uint8Array): TextForm['encoding'] {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 is known only where most letters have a zero half. A stray zero must not pass for it.
  if (bytes.length % 2 || !bytes.includes(0)) return 'utf-8';
  const zerosAt = (parity: number): number => bytes.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= bytes.length / 4) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Whether the bytes have no Unicode mark, and are text but not UTF-8. Only then is an older encoding worth a guess. */
export function mayBeOlder(bytes: Uint8Array, error: unknown): boolean {
  const isMarked = /^(239,187,191|255,254|254,255)\b/.test(bytes.subarray(0, 3).join());
  return error instanceof TextFormatError && !isMarked && !bytes.includes(0);
}

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
const normalized = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * The text, with `\n` for every line ending, and the form that it was in. UTF-8 and UTF-16 are recognized. An older
 * encoding cannot be, and must be named.
 */
export function decodeText(bytes: Uint8Array, older?: OlderEncoding): { text: string; form: TextForm } {
  expectThat(
    typeof older !== 'string' || isOlder(older),
    'decodeText()',
    'windows-1252, macintosh or shift_jis',
    older,
  );
  const encoding = isOlder(older) ? older : encodingOf(bytes);
  const utf32 = /^(255,254,0,0|0,0,254,255)$/.test(bytes.subarray(0, 4).join());
  let raw: string;
  try {
    raw = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new TextFormatError(bytes.includes(0) && !utf32 ? 'binary' : 'encoding');
  }
  if (utf32 || raw.includes('\0')) throw new TextFormatError(utf32 ? 'encoding' : 'binary');
  const mark = raw.startsWith('\ufeff');
  const body = raw.slice(+mark);
  const endings = [...Map.groupBy(body.match(/\r\n|\r|\n/g) ?? [], (ending) => ending)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const spellings = encoding === 'shift_jis' && spellingsIn(bytes, raw);
  const form = {
    encoding,
    mark,
    newline: endings[0]?.[0] ?? '\n',
    ...(endings.length > 1 && { mixed: linesOf(body) }),
    ...(spellings && { spellings }),
  };
  return { text: normalized(body), form };
}

function withEndings(text: string, { newline, mixed = [] }: TextForm): string {
  const lines = linesOf(normalized(text));
  // Lines before and after what was edited keep their own endings.
  const same = (line?: string, old?: string): boolean => old !== undefined && line === normalized(old);
  let [head, tail] = [0, 0];
  while (same(lines[head], mixed[head])) head++;
  while (tail < Math.min(lines.length, mixed.length) - head && same(lines.at(-1 - tail), mixed.at(-1 - tail))) tail++;
  // So do those between two edits, which are known by their text.
  const between = Map.groupBy(mixed.slice(head, mixed.length - tail).reverse(), normalized);
  const edited = lines
    .slice(head, lines.length - tail)
    .map((line) => between.get(line)?.pop() ?? line.replace('\n', newline));
  const result = [...mixed.slice(0, head), ...edited, ...mixed.slice(mixed.length - tail)].join('');
  // A lone CR before an empty line's LF would read back as one ending.
  return normalized(result) === normalized(text) ? result : normalized(text).replaceAll('\n', newline);
}

/** Throws a `RangeError` that names the character and its line, if an older encoding lacks one. */
export function encodeText(text: string, form: TextForm = plainForm): Uint8Array<ArrayBuffer> {
  const raw = (form.mark ? '\ufeff' : '') + withEndings(text.toWellFormed(), form);
  if (isOlder(form.encoding)) return encodeOlder(raw, form.encoding, form.spellings);
  if (form.encoding === 'utf-8') return new TextEncoder().encode(raw);
  const view = new DataView(new ArrayBuffer(raw.length * 2));
  for (let index = 0; index < raw.length; index++)
    view.setUint16(index * 2, raw.charCodeAt(index), form.encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

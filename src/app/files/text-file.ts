/** Text files as people save them, and back into the same form. */

export interface TextForm {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Whether the file starts with a byte-order mark. */
  mark: boolean;
  /** The line ending that most lines have, and that new lines get. */
  newline: string;
  /** Each line with its own ending, kept only for a file that mixes endings. */
  mixed?: string[];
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
  const zeros = [0, 0] as [number, number];
  bytes.forEach((byte, index) => byte || zeros[(index % 2) as 0 | 1]++);
  if (bytes.length % 2 || Math.max(...zeros) <= bytes.length / 4) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
const normalized = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The text, with `\n` for every line ending, and the form that it was in. */
export function decodeText(bytes: Uint8Array): { text: string; form: TextForm } {
  const encoding = encodingOf(bytes);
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
  const form = {
    encoding,
    mark,
    newline: endings[0]?.[0] ?? '\n',
    ...(endings.length > 1 && { mixed: linesOf(body) }),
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
  const edited = lines.slice(head, lines.length - tail).map((line) => line.replace('\n', newline));
  const result = [...mixed.slice(0, head), ...edited, ...mixed.slice(mixed.length - tail)].join('');
  // A lone CR before an empty line's LF would read back as one ending.
  return normalized(result) === normalized(text) ? result : normalized(text).replaceAll('\n', newline);
}

export function encodeText(text: string, form: TextForm = plainForm): Uint8Array<ArrayBuffer> {
  const raw = (form.mark ? '\ufeff' : '') + withEndings(text.toWellFormed(), form);
  if (form.encoding === 'utf-8') return new TextEncoder().encode(raw);
  const view = new DataView(new ArrayBuffer(raw.length * 2));
  for (let index = 0; index < raw.length; index++)
    view.setUint16(index * 2, raw.charCodeAt(index), form.encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

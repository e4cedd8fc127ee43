/** The encodings of older Mac and Windows files. The platform only decodes them, so encoding turns its tables round. */

export const olderEncodings = { 'windows-1252': 'Windows-1252', macintosh: 'Mac Roman', shift_jis: 'Shift JIS' };
export type OlderEncoding = keyof typeof olderEncodings;

export const isOlder = (encoding: unknown): encoding is OlderEncoding =>
  typeof encoding === 'string' && Object.hasOwn(olderEncodings, encoding);

/**
 * Shift JIS has two or three codes for some characters. For each that a file spells in an unusual way, this has the code
 * of every occurrence, so that saving changes none of them.
 */
export type Spellings = Record<string, number[]>;

/** A character that an encoding does not have. */
export class UnencodableError extends RangeError {
  constructor(
    readonly character: string,
    readonly line: number,
    readonly encoding: OlderEncoding,
  ) {
    super(`${olderEncodings[encoding]} has no “${character}”, which is in line ${line}.`);
  }
}

const isLeadByte = (byte: number): boolean => (byte > 0x80 && byte < 0xa0) || (byte >= 0xe0 && byte <= 0xfc);
/** These rows repeat later ones, which Windows prefers. */
const isRepeatedRow = (byte: number): boolean => byte === 0xed || byte === 0xee;
const bytesOf = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code]);

const tables = new Map<OlderEncoding, Map<string, number>>();

/** The usual code of each character: one byte, or two. */
function codesOf(encoding: OlderEncoding): Map<string, number> {
  const known = tables.get(encoding);
  if (known) return known;
  const bytes = [...Array(256).keys()];
  const leads = encoding === 'shift_jis' ? bytes.filter((byte) => isLeadByte(byte) && !isRepeatedRow(byte)) : [];
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number>();
  for (const code of [...bytes, ...leads.flatMap((lead) => bytes.map((trail) => (lead << 8) | trail))]) {
    const character = decoder.decode(new Uint8Array(bytesOf(code)));
    if (character.length === 1 && character !== '\ufffd' && !table.has(character)) table.set(character, code);
  }
  tables.set(encoding, table);
  return table;
}

/** `text` is what the bytes decode to in Shift JIS. */
export function spellingsIn(bytes: Uint8Array, text: string): Spellings | undefined {
  const usual = codesOf('shift_jis');
  const found = new Map<string, number[]>();
  let at = 0;
  for (const character of text) {
    const first = bytes[at++] ?? 0;
    if (!isLeadByte(first)) continue;
    const codes = found.get(character) ?? [];
    codes.push((first << 8) | (bytes[at++] ?? 0));
    found.set(character, codes);
  }
  const unusual = [...found].filter(([character, codes]) => codes.some((code) => code !== usual.get(character)));
  return unusual.length ? Object.fromEntries(unusual) : undefined;
}

export function encodeOlder(text: string, encoding: OlderEncoding, spellings: Spellings = {}): Uint8Array<ArrayBuffer> {
  const usual = codesOf(encoding);
  const waiting = new Map(Object.entries(spellings).map(([character, codes]) => [character, codes.values()]));
  const bytes = new Uint8Array(text.length * 2);
  let [length, at] = [0, 0];
  for (const character of text) {
    const code = waiting.get(character)?.next().value ?? usual.get(character);
    if (code === undefined) {
      const line = text.slice(0, at).split(/\r\n?|\n/).length;
      throw new UnencodableError(character, line, encoding);
    }
    for (const byte of bytesOf(code)) bytes[length++] = byte;
    at++;
  }
  return bytes.slice(0, length);
}

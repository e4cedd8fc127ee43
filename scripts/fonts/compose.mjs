// The glyphs that are put together from drawn ones.

const shifted = (ink, across, up) => ink.map(([x, y]) => [x + across, y + up]);

function boundsOf(ink) {
  const [xs, ys] = [ink.map(([x]) => x), ink.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** Bold as the period made it: the glyph, and the same again one pixel to the right. */
export const emboldened = ({ advance, ink }) => ({ advance: advance + 1, ink: [...ink, ...shifted(ink, 1, 0)] });

const sideBySide = (first, second, gap = 0) => ({
  advance: first.advance + gap + second.advance,
  ink: [...first.ink, ...shifted(second.ink, first.advance + gap, 0)],
});

/** Takes repeated rows out of a capital, so that its accent stays inside the line. */
function shortened(ink, rows) {
  if (rows <= 0) return ink;
  const rowAt = (height) => String(ink.filter(([, y]) => y === height).map(([x]) => x));
  const heights = [...new Set(ink.map(([, y]) => y))].sort((a, b) => a - b);
  const repeated = heights.find((y) => rowAt(y) === rowAt(y + 1)) ?? heights[1];
  const kept = ink.filter(([, y]) => y !== repeated).map(([x, y]) => [x, y > repeated ? y - 1 : y]);
  return shortened(kept, rows - 1);
}

const [cedilla, ogonek] = ['\u0327', '\u0328'];

function accented(base, accent, glyphs, ascent) {
  const letter = boundsOf(base.ink);
  const { ink } = glyphs.get(accent);
  const mark = boundsOf(ink);
  const centred = Math.ceil((letter.left + letter.right - mark.left - mark.right) / 2);
  const across = Math.max(-mark.left, accent === ogonek ? letter.right - mark.right : centred);
  const advance = Math.max(base.advance, mark.right + across + 1);
  if ([cedilla, ogonek].includes(accent))
    return { advance, ink: [...base.ink, ...shifted(ink, across, -1 - mark.top)] };
  const excess = Math.max(0, letter.top + 2 + mark.top - (ascent - 1));
  const above = shifted(ink, across, letter.top + 2 - excess);
  return { advance, ink: [...shortened(base.ink, excess), ...above] };
}

/** Two characters side by side, and the pixels to add between them. A caron beside an ascender is an apostrophe. */
const pairs = {
  '“': ['‘', '‘'],
  '”': ['’', '’'],
  '„': [',', ','],
  '″': ['′', '′'],
  '«': ['‹', '‹', -1],
  '»': ['›', '›', -1],
  Ĳ: ['I', 'J', -1],
  ĳ: ['i', 'j', -1],
  Ŀ: ['L', '·', -2],
  ŀ: ['l', '·', -1],
  ŉ: ['’', 'n'],
  ď: ['d', '’'],
  ľ: ['l', '’', -1],
  Ľ: ['L', '’', -2],
  ť: ['t', '’'],
};

const alike = {
  Đ: 'Ð',
  '‚': ',',
  '‐': '-',
  '‑': '-',
  '\u00ad': '-',
  '\u00a0': ' ',
  '\u2009': ' ',
  '\u202f': ' ',
};

const dotless = { i: 'ı', j: 'ȷ' };

/** Its cedilla would lie in its descender, so it goes above. */
const spelledOtherwise = { ģ: 'g\u0301' };

/** The drawn glyphs, with the rest of Latin-1 and Latin Extended-A added. */
export function completed(drawn, ascent) {
  const glyphs = new Map(drawn);
  for (const [character, other] of Object.entries(alike)) glyphs.set(character, glyphs.get(other));
  for (const [character, [first, second, gap]] of Object.entries(pairs))
    glyphs.set(character, sideBySide(glyphs.get(first), glyphs.get(second), gap));
  for (let code = 0xc0; code <= 0x17f; code++) {
    const character = String.fromCodePoint(code);
    if (glyphs.has(character)) continue;
    const [letter, accent] = spelledOtherwise[character] ?? character.normalize('NFD');
    const base = glyphs.get((accent !== ogonek && dotless[letter]) || letter);
    glyphs.set(character, accented(base, accent, glyphs, ascent));
  }
  // An accent alone would need positioning tables, so the browser composes letters or takes it from another font.
  return new Map([...glyphs].filter(([character]) => !/\p{Mark}/u.test(character)));
}

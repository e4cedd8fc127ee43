import opentype from 'opentype.js';
import { compress } from 'wawoff2';

const unitsPerPixel = 128;

/** A rectangle for each run of ink in a row. */
function outlineOf(ink) {
  const inked = new Set(ink.map(String));
  const has = (x, y) => inked.has(`${x},${y}`);
  const path = new opentype.Path();
  for (const [x, y] of [...inked].map((pixel) => pixel.split(',').map(Number))) {
    if (has(x - 1, y)) continue;
    let end = x;
    while (has(end, y)) end++;
    const [left, right, bottom, top] = [x, end, y, y + 1].map((pixels) => pixels * unitsPerPixel);
    path.moveTo(left, bottom);
    path.lineTo(right, bottom);
    path.lineTo(right, top);
    path.lineTo(left, top);
    path.close();
  }
  return path;
}

const glyphOf = (name, unicode, { advance, ink }) =>
  new opentype.Glyph({ name, unicode, advanceWidth: advance * unitsPerPixel, path: outlineOf(ink) });

/** A face as a WOFF2 file. */
export async function webFont({ size, ascent, descent, glyphs }, family, bold) {
  const byCode = [...glyphs].map(([character, glyph]) => [character.codePointAt(0), glyph]).sort(([a], [b]) => a - b);
  const font = new opentype.Font({
    familyName: family,
    styleName: bold ? 'Bold' : 'Regular',
    weightClass: bold ? 700 : 400,
    copyright: 'The aqua-elements authors',
    license: 'MIT',
    unitsPerEm: size * unitsPerPixel,
    ascender: ascent * unitsPerPixel,
    descender: -descent * unitsPerPixel,
    glyphs: [
      glyphOf('.notdef', undefined, glyphs.get('?')),
      ...byCode.map(([code, glyph]) => glyphOf(`uni${code.toString(16).toUpperCase().padStart(4, '0')}`, code, glyph)),
    ],
  });
  // Windows takes the line from these, which would else follow the tallest glyph.
  Object.assign(font.tables.os2, { usWinAscent: font.ascender, usWinDescent: -font.descender });
  // The compressor reuses its memory for the next font.
  return Buffer.from(await compress(new Uint8Array(font.toArrayBuffer())));
}

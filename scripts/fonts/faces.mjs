import { readFileSync } from 'node:fs';
import { completed, emboldened } from './compose.mjs';
import { readSheet } from './sheet.mjs';

const sheet = (name) => readSheet(readFileSync(new URL(`../../src/themes/type/${name}.txt`, import.meta.url), 'utf8'));

/** In pixels: the size at which a face is sharp, and its line above and below the baseline. */
const metrics = {
  system: { size: 13, ascent: 12, descent: 4, space: 3 },
  text: { size: 12, ascent: 12, descent: 4, space: 4 },
  small: { size: 10, ascent: 10, descent: 3, space: 3 },
  mini: { size: 9, ascent: 9, descent: 3, space: 3 },
};

/** Thickening would fill these in. */
const fine = new Set('\u0308\u030a\u030b¨©®™ªº°¹²³¼½¾‰⌘⇧⌥⌃↩⎋⌫⌦⇥␣←↑→↓⇞⇟↖↘');

const thickened = (glyphs) => [...glyphs].map(([name, glyph]) => [name, fine.has(name) ? glyph : emboldened(glyph)]);

/** One of our faces, such as `small`: its metrics, and its glyphs by character. `signs.txt` has what it does not draw. */
export function faceOf(name, bold) {
  const { space, ...line } = metrics[name];
  const signs = sheet('signs');
  const own = [...sheet(name), [' ', { advance: space, ink: [] }]];
  let drawn = [...signs, ...own];
  if (name === 'system') drawn = [...thickened(signs), ...own];
  else if (bold) drawn = [...thickened(drawn), ...(name === 'small' ? sheet('small-bold') : [])];
  return { ...line, glyphs: completed(drawn, line.ascent) };
}

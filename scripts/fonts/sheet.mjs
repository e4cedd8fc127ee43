/**
 * Reads a sheet of letters from `src/themes/type/`. A block of the sheet is a line of characters with their pictures
 * below, `#` for ink. `>` marks the row that stands on the baseline. A picture includes its side bearings: its shortest
 * row is its advance, so a longer one overhangs. An accent stands on a dotted circle.
 *
 * A glyph is `{ advance, ink }`, where `ink` lists `[x, y]` pixels, with y up from the baseline.
 */
export function readSheet(text) {
  const blocks = text.trimEnd().split(/\n\s*\n/);
  return new Map(blocks.flatMap(readBlock));
}

function readBlock(block) {
  const [heading, ...lines] = block.split('\n');
  const characters = heading.replaceAll('◌', '').trim().split(/ +/);
  const baseline = lines.findIndex((line) => line.startsWith('>'));
  const rows = lines.map((line) => line.slice(1).trim().split(/ +/));
  if (baseline < 0 || rows.some((row) => row.length !== characters.length || /[^#.]/.test(row.join('')))) {
    throw new Error(`The block "${characters.join(' ')}" needs a ">" row, and in each row a run of # and . for each.`);
  }
  return characters.map((character, column) => {
    const picture = rows.map((row) => row[column]);
    const ink = picture.flatMap((row, line) => [...row.matchAll(/#/g)].map(({ index }) => [index, baseline - line]));
    return [character, { advance: Math.min(...picture.map((row) => row.length)), ink }];
  });
}

/** A spreadsheet runs what begins with one of these, also in full width or after white space. */
const formula = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]/u;
const signedNumber = /^[+-][\d.,]*\d(e[+-]?\d+)?%?$/i;
const needsQuotes = /["\t\n\r]/;

function cellOf(text: string): string {
  const safe = formula.test(text) && !signedNumber.test(text) ? `'${text}` : text;
  return needsQuotes.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Lines of cells as text that a spreadsheet pastes cell for cell, and never runs. */
export function tabSeparated(lines: string[][]): string {
  return lines.map((cells) => cells.map(cellOf).join('\t')).join('\n');
}

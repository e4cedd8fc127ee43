/** How many of `widths`, from the first, fit in `room`, if `extra` is needed as soon as one is left out. */
export function countFitting(widths: readonly number[], room: number, extra: number): number {
  // Zoom gives fractional widths, whose sum can be a hair over.
  const tolerance = 0.5;
  let used = widths.reduce((sum, width) => sum + width, 0);
  if (used <= room + tolerance) return widths.length;
  let count = widths.length;
  while (count > 0 && used + extra > room + tolerance) used -= widths[--count] as number;
  return count;
}

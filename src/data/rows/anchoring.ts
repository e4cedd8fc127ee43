import type { KeyOf } from './resorting.js';
import type { Rows } from './rows.js';

export type Move = [from: number, to: number];

/**
 * The move of a row that the view should follow, so that the rows which showed stay where they were. That is the top
 * row, unless it has left the others, as one does whose value changes in a sorted table.
 */
export function moveToFollow(before: Rows, after: Rows, shown: number[], keyOf: KeyOf): Move | undefined {
  const loaded = shown.filter((index) => !before.isGap(index));
  const [top] = loaded;
  if (top === undefined || after.find(before.markAt(top)) === top) return undefined;
  const sought = new Map(loaded.map((index) => [before.keyAt(index), index]));
  const moves: Move[] = [];
  after.findIndex((item, index) => {
    const from = sought.get(keyOf(item));
    if (from !== undefined && sought.delete(keyOf(item))) moves.push([from, index]);
    return !sought.size;
  });
  const shiftOf = ([from, to]: Move): number => to - from;
  const [topmost] = moves.toSorted(([a], [b]) => a - b);
  const usual = moves.toSorted((a, b) => shiftOf(a) - shiftOf(b))[moves.length >> 1];
  return topmost && usual && Math.abs(shiftOf(usual)) < Math.abs(shiftOf(topmost)) ? usual : topmost;
}

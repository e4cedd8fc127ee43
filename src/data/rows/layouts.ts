/** Where rows are, in the coordinates of the whole content, with x counted from the start of a line. */
import { type Box, type Point, type Size, clamp } from '../../core/geometry.js';

export interface Layout {
  readonly size: Size;
  boxOf(index: number): Box;
  /** The rows that touch an area, in order. */
  indexesIn(area: Box): number[];
  /** The row that lies some cells along from another. It stays if there is none. */
  beside(index: number, by: Point): number;
}

/** Browsers cannot lay out boxes much taller than this. Taller content is scrolled in proportion. */
export const tallest = 8_000_000;

/** How many pixels of content one pixel of scrolling stands for. */
export function scrollScale(content: number, view: number): number {
  return content > tallest ? (content - view) / (tallest - view) : 1;
}

/** Equal cells, `across` to a line. A list has one. */
export function gridLayout(count: number, cell: Size, across: number): Layout {
  const lines = Math.ceil(count / across);
  return {
    size: { width: 0, height: lines * cell.height },
    boxOf: (index) => ({ ...cell, x: (index % across) * cell.width, y: Math.floor(index / across) * cell.height }),
    indexesIn({ x, y, width, height }) {
      const found: number[] = [];
      const [first, last] =
        across === 1
          ? [0, 1]
          : [Math.max(0, Math.floor(x / cell.width)), Math.min(across, Math.ceil((x + width) / cell.width))];
      for (
        let line = Math.max(0, Math.floor(y / cell.height));
        line < lines && line * cell.height < y + height;
        line++
      ) {
        for (let at = first; at < last && line * across + at < count; at++) found.push(line * across + at);
      }
      return found;
    },
    beside(index, { x, y }) {
      const line = clamp(Math.floor(index / across) + y, 0, lines - 1);
      return clamp(line * across + (index % across) + (across > 1 ? x : 0), 0, count - 1);
    },
  };
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Equal cells at any places. */
export function freeLayout(places: readonly Point[], cell: Size): Layout {
  const boxOf = (index: number): Box => ({ ...cell, ...(places[index] as Point) });
  const farthest = (axis: 'x' | 'y'): number => places.reduce((most, place) => Math.max(most, place[axis]), 0);
  return {
    size: { width: farthest('x') + cell.width, height: farthest('y') + cell.height },
    boxOf,
    indexesIn: (area) => [...places.keys()].filter((index) => overlap(boxOf(index), area)),
    beside(index, by) {
      const from = places[index] as Point;
      let [best, least] = [index, Infinity];
      places.forEach(({ x, y }, other) => {
        const ahead = (x - from.x) * Math.sign(by.x) + (y - from.y) * Math.sign(by.y);
        const cost = ahead + 3 * Math.abs(by.x ? y - from.y : x - from.x);
        if (ahead > 0 && cost < least) [best, least] = [other, cost];
      });
      return best;
    },
  };
}

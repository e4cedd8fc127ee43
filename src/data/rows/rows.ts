import { fieldOf } from './items.js';
import type { Notice } from './loading.js';
import type { KeyOf } from './resorting.js';

/** Siblings that follow each other: items, or rows of a server that are not at hand. */
export type Stretch = readonly unknown[] | { length: number; notice: Notice };

/** Rows that follow each other at one level. */
export interface Run {
  /** The row at which it begins. */
  start: number;
  length: number;
  stretch: Stretch;
  /** Where it begins in the stretch, and among all the siblings. */
  offset: number;
  place: number;
  /** How many those are, or -1 if that is unknown. */
  siblings: number;
  depth: number;
  /** The parent's row, or -1. */
  parent: number;
  /** Its last row is expanded. */
  opens: boolean;
}

/** Where a row stands in the tree. */
export interface Nesting {
  depth: number;
  parent: number;
  position: number;
  siblings: number;
  open: boolean;
}

/** A row by its key, and where it was last seen. */
export interface Mark {
  readonly key: unknown;
  index: number;
}

/** A row that has not arrived has only its place to go by. */
const gapPrefix = '\0gap ';
export const isGapKey = (key: unknown): boolean => typeof key === 'string' && key.startsWith(gapPrefix);

/** The rows of a view at one moment. They are kept as runs, so that a million cost no more than a few. */
export class Rows {
  readonly length: number;
  /** Some are still on a server. */
  readonly isPartial: boolean;
  readonly #runs: Run[];
  readonly #keyOf: KeyOf;

  constructor(runs: Run[], keyOf: KeyOf) {
    const last = runs.at(-1);
    this.#runs = runs;
    this.#keyOf = keyOf;
    this.length = last ? last.start + last.length : 0;
    this.isPartial = runs.some(({ stretch }) => 'notice' in stretch);
  }

  /** Whether it is known how many there are. */
  get isCounted(): boolean {
    return this.#runs[0]?.siblings !== -1;
  }

  #runAt(index: number): Run | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    let [low, high] = [0, this.#runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((this.#runs[middle]?.start ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return this.#runs[low];
  }

  /** The item of a row, or the `Notice` that stands for it. */
  at(index: number): unknown {
    const run = this.#runAt(index);
    if (!run) return undefined;
    return 'notice' in run.stretch ? run.stretch.notice : run.stretch[run.offset + index - run.start];
  }

  /** Whether a row is still on the server. */
  isGap(index: number): boolean {
    return this.isPartial && 'notice' in (this.#runAt(index)?.stretch ?? []);
  }

  keyAt(index: number): unknown {
    const item = this.at(index);
    // A row that has failed is another than the one that was loading, so that a screen reader says so.
    return this.isGap(index) ? `${gapPrefix}${this.rootOf(index)} ${fieldOf(item, 'reason')}` : this.#keyOf(item);
  }

  markAt(index: number): Mark {
    return { key: this.keyAt(index), index };
  }

  nestingAt(index: number): Nesting {
    const { start = 0, length = 0, place = 0, siblings = 0, depth = 0, parent = -1, opens } = this.#runAt(index) ?? {};
    return {
      depth,
      parent,
      siblings,
      position: place + index - start + 1,
      open: !!opens && index === start + length - 1,
    };
  }

  /** The place, among the top items, of the one that a row is or is in. */
  rootOf(index: number): number {
    let nesting = this.nestingAt(index);
    while (nesting.parent >= 0) nesting = this.nestingAt(nesting.parent);
    return nesting.position - 1;
  }

  /** The row of the top item at a place, or else the last row. */
  indexOfRoot(place: number): number {
    const run = this.#runs.find((run) => !run.depth && place < run.place + run.length);
    return run ? run.start + place - run.place : this.length - 1;
  }

  /** The first row at hand that passes a test, from `from` up to but without `to`; or -1. */
  findIndex(test: (item: unknown, index: number) => unknown, from = 0, to = this.length): number {
    for (const { start, length, stretch, offset } of this.#runs) {
      if ('notice' in stretch) continue;
      const end = Math.min(to, start + length);
      for (let index = Math.max(from, start); index < end; index++)
        if (test(stretch[offset + index - start], index)) return index;
    }
    return -1;
  }

  /** Visits the rows that are at hand. */
  forEach(visit: (item: unknown, index: number) => void, from?: number, to?: number): void {
    this.findIndex((item, index) => void visit(item, index), from, to);
  }

  /** The first item that is at hand. */
  get firstItem(): unknown {
    return this.at(this.findIndex(() => true));
  }

  /** Where a marked row is now, or -1. */
  find({ key, index }: Mark): number {
    if (index >= 0 && index < this.length && Object.is(this.keyAt(index), key)) return index;
    return this.findIndex((item) => Object.is(this.#keyOf(item), key));
  }

  /** The place of a row of `before` in these rows, for one that cannot be found by its key. */
  placeOf(index: number, before: Rows): number {
    return this.isPartial || before.isPartial
      ? this.indexOfRoot(before.rootOf(index))
      : Math.min(index, this.length - 1);
  }
}

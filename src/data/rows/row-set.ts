import type { Mark } from './rows.js';

/** Everything from one row to another, for a range of which some rows are still on a server. */
export type Span = readonly [Mark, Mark];

export const boundsOf = ([a, b]: Span): [first: number, last: number] =>
  a.index < b.index ? [a.index, b.index] : [b.index, a.index];

/** Some rows, by their keys. It never changes. Holding all takes no time, however many there are. */
export class RowSet {
  static readonly none = new RowSet(new Map(), false, []);
  static readonly all = new RowSet(new Map(), true, []);

  private constructor(
    /** Whether each of these is in. `isAll` and `spans` answer for the others. */
    readonly keys: ReadonlyMap<unknown, boolean>,
    readonly isAll: boolean,
    readonly spans: readonly Span[],
  ) {}

  get isEmpty(): boolean {
    return !this.isAll && !this.keys.size && !this.spans.length;
  }

  has(key: unknown, index: number): boolean {
    return this.keys.get(key) ?? (this.isAll || this.spans.some((span) => within(span, index)));
  }

  /** With some keys put in, or taken out. */
  with(keys: Iterable<unknown>, included = true): RowSet {
    const next = new Map(this.keys);
    const goesWithoutSaying = included === this.isAll && !this.spans.length;
    for (const key of keys) {
      if (goesWithoutSaying) next.delete(key);
      else next.set(key, included);
    }
    return new RowSet(next, this.isAll, this.spans);
  }

  withSpans(spans: readonly Span[]): RowSet {
    const keys = spans.length || this.isAll ? this.keys : new Map(this.keys.entries().filter(([, isIn]) => isIn));
    return new RowSet(keys, this.isAll, spans);
  }

  equals(other: RowSet): boolean {
    return (
      this === other ||
      (this.isAll === other.isAll &&
        this.keys.size === other.keys.size &&
        String(this.spans.map(boundsOf)) === String(other.spans.map(boundsOf)) &&
        this.keys.entries().every(([key, isIn]) => other.keys.get(key) === isIn))
    );
  }
}

function within(span: Span, index: number): boolean {
  const [first, last] = boundsOf(span);
  return index >= first && index <= last;
}

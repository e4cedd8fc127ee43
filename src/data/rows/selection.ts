import { RowSet } from './row-set.js';

/** A column by its id, or undefined for whole rows. */
export type Lane = string | undefined;

/** What is selected: rows, or in a table some rows of each column. It never changes. */
export class Selection {
  static readonly none = new Selection(new Map());

  /** The set for whole rows also serves the columns that have none of their own. */
  readonly #lanes: ReadonlyMap<Lane, RowSet>;
  /** The different sets among them that hold anything. */
  readonly sets: RowSet[];

  private constructor(lanes: ReadonlyMap<Lane, RowSet>) {
    this.#lanes = lanes;
    this.sets = [...new Set(lanes.values())].filter((set) => !set.isEmpty);
  }

  static ofRows(set: RowSet): Selection {
    return new Selection(new Map([[undefined, set]]));
  }

  get isEmpty(): boolean {
    return !this.sets.length;
  }

  /** Whether any of a row is selected. */
  has(key: unknown, index: number): boolean {
    return this.sets.some((set) => set.has(key, index));
  }

  inLane(lane: Lane): RowSet {
    return this.#lanes.get(lane) ?? this.#lanes.get(undefined) ?? RowSet.none;
  }

  /** With a change to some columns, or by default to whole rows. Columns that were alike share the result. */
  with(change: (set: RowSet) => RowSet, lanes: readonly Lane[] = [undefined, ...this.#lanes.keys()]): Selection {
    const results = new Map<RowSet, RowSet>();
    const next = new Map(this.#lanes);
    for (const lane of lanes) {
      const set = this.inLane(lane);
      const result = results.get(set) ?? change(set);
      results.set(set, result);
      next.set(lane, result);
    }
    return new Selection(next);
  }

  /** Without the columns that are not among these. */
  within(lanes: readonly string[]): Selection {
    return new Selection(new Map(this.#lanes.entries().filter(([lane]) => lane === undefined || lanes.includes(lane))));
  }

  equals(other: Selection): boolean {
    const lanes = [...this.#lanes.keys(), ...other.#lanes.keys()];
    return this === other || lanes.every((lane) => this.inLane(lane).equals(other.inLane(lane)));
  }
}

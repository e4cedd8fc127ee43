import { isDisabled } from '../rows/items.js';
import { Notice } from '../rows/loading.js';
import { Outline } from '../rows/outline.js';
import type { RowRange } from '../rows/remote.js';
import type { KeyOf } from '../rows/resorting.js';
import { RowSet, type Span, boundsOf } from '../rows/row-set.js';
import { type Mark, type Rows, isGapKey } from '../rows/rows.js';
import { type Lane, Selection } from '../rows/selection.js';

export type Gesture = 'replace' | 'extend' | 'toggle' | 'move';

/** The rows of a view with their selection and focus, both of which belong to items rather than to places. */
export class ViewModel {
  readonly outline: Outline;
  readonly keyOf: KeyOf;
  selection = Selection.none;
  /** The row that has the keys, or -1. */
  active = -1;
  /** The column whose cell has them in that row. */
  lane: Lane;
  /** The columns in order, if cells are selected rather than rows. */
  lanes?: readonly string[];
  /** Told when rows arrive that the user selected while they were on the server. */
  selectionArrived?: () => void;
  readonly #changed: () => void;
  /** Where a range starts, and what was selected before it. */
  #anchor?: Mark;
  #anchorLane: Lane;
  #beforeRange = Selection.none;
  /** The active item has left the rows, perhaps only for a while. Another row stands in until the user acts. */
  #sought?: Mark;
  /** Items that the selection names but a server's cache has let go, and where they were; -1 if the order is another. */
  readonly #aside = new Map<unknown, { item: unknown; index: number }>();

  constructor(keyOf: KeyOf, changed: () => void) {
    this.keyOf = keyOf;
    this.#changed = changed;
    this.outline = new Outline(keyOf, (change) => this.change(change));
  }

  get rows(): Rows {
    return this.outline.rows;
  }

  /** Whether a row is an item, and one that is not disabled. */
  canSelect(index: number): boolean {
    return index >= 0 && index < this.rows.length && isSelectable(this.rows.at(index));
  }

  /** Whether any of a row is selected, or with `lane` one cell of it. */
  isSelected(index: number, lane?: string): boolean {
    const { rows, selection } = this;
    const selected = (lane === undefined ? selection : selection.inLane(lane)).has(rows.keyAt(index), index);
    return selected && (this.canSelect(index) || rows.isGap(index));
  }

  /** Visits the selected rows that are at hand, until `visit` answers true. Says whether it did. */
  someSelected(visit: (item: unknown, index: number) => boolean | void): boolean {
    const { selection, keyOf } = this;
    const test = (item: unknown, index: number): unknown =>
      selection.has(keyOf(item), index) && isSelectable(item) && visit(item, index);
    return !selection.isEmpty && this.rows.findIndex(test) >= 0;
  }

  /** The selected items that are known, in order, each with its row. */
  get selectedEntries(): { item: unknown; index: number }[] {
    const entries: { item: unknown; index: number }[] = [];
    this.someSelected((item, index) => void entries.push({ item, index }));
    const aside = [...this.#aside].filter(([key]) => this.selection.sets.some(({ keys }) => keys.get(key)));
    return aside.length ? [...entries, ...aside.map(([, entry]) => entry)].sort((a, b) => a.index - b.index) : entries;
  }

  get selectedItems(): unknown[] {
    return this.selectedEntries.map(({ item }) => item);
  }

  set selectedItems(items: unknown[]) {
    this.select(this.#selectionOf(items));
  }

  #selectionOf(items: unknown[]): Selection {
    return Selection.ofRows(RowSet.none.with(items.map(this.keyOf)));
  }

  /** Which rows are selected, whether they are at hand or not. */
  get selectedRanges(): RowRange[] {
    const { rows, selection } = this;
    const asideKeys = new Map([...this.#aside].map(([key, { index }]) => [index, key]));
    // Between these rows, a server's are all selected or all not.
    const marked = [...asideKeys.keys(), ...selection.sets.flatMap(({ spans }) => spans.flatMap(boundsOf))];
    if (rows.isPartial) rows.forEach((_, index) => marked.push(index));
    else this.someSelected((_, index) => void marked.push(index));
    const ranges: RowRange[] = [];
    let start = 0;
    for (const end of [...marked.flatMap((index) => [index, index + 1]), rows.length].sort((a, b) => a - b)) {
      if (end <= start) continue;
      const last = ranges.at(-1);
      if (rows.isGap(start) ? selection.has(asideKeys.get(start), start) : this.isSelected(start)) {
        if (last && last.start + last.count === start) last.count += end - start;
        else ranges.push({ start, count: end - start });
      }
      start = end;
    }
    return ranges;
  }

  /** Takes a selection that was made by code. Its first row gets the keys. */
  select(selection: Selection): void {
    this.selection = selection;
    this.#anchor = undefined;
    this.someSelected((_, index) => (this.#startRange((this.active = index)), true));
    this.#changed();
  }

  /** Runs a change to the rows, and finds again all that was marked in them. A `reordering` leaves the same items. */
  change(apply: () => void, reordering = false): void {
    const before = this.rows;
    const isRemote = !!this.outline.remote;
    // "All" means the items that there were. A server's rows, and a column's, stay selected as they come.
    if (!reordering && !isRemote && !this.lanes && this.selection.sets[0]?.isAll)
      this.selection = this.#selectionOf(this.selectedItems);
    // The selection may have been set before its items came.
    const isAwaited = this.active < 0 && !this.someSelected(() => true);
    apply();
    const scattered = isRemote && reordering;
    const follow = (mark: Mark): Mark => this.#follow(mark, before, scattered);
    if (this.active >= 0) this.#followActive(follow(before.markAt(this.active)));
    else if (isAwaited) this.select(this.selection);
    this.#anchor &&= follow(this.#anchor);
    this.#setAside(before, scattered);
    this.#beforeRange = this.#followSpans(this.#beforeRange, follow, scattered);
    const spanCount = (): number => this.selection.sets.flatMap(({ spans }) => spans).length;
    const waiting = spanCount();
    this.selection = this.#followSpans(this.selection, follow, scattered);
    this.#changed();
    if (!scattered && spanCount() < waiting) this.selectionArrived?.();
  }

  /** A mark whose row is gone keeps its key and its place. One on a row that has now arrived takes that row's key. */
  #follow(mark: Mark, before: Rows, scattered: boolean): Mark {
    const { rows } = this;
    const found = isGapKey(mark.key) ? -1 : rows.find(mark);
    const index = found >= 0 ? found : scattered ? Math.min(0, rows.length - 1) : rows.placeOf(mark.index, before);
    return isGapKey(mark.key) ? rows.markAt(index) : { key: mark.key, index };
  }

  #followActive(mark: Mark): void {
    const { rows } = this;
    const returned = this.#sought ? rows.find(this.#sought) : -1;
    this.active = returned >= 0 ? returned : mark.index;
    if (returned >= 0) this.#sought = undefined;
    else if (rows.keyAt(mark.index) !== mark.key) this.#sought ??= mark;
  }

  /** A span whose rows have all arrived gives way to their keys. In another order it would mean other rows. */
  #followSpans(selection: Selection, follow: (mark: Mark) => Mark, scattered: boolean): Selection {
    if (!selection.sets.some(({ spans }) => spans.length)) return selection;
    return selection.with((set) => {
      const spans = scattered ? [] : set.spans.map(([from, to]): Span => [follow(from), follow(to)]);
      const arrived = spans.filter((span) => this.#isAtHand(span));
      const keys = arrived.flatMap((span) => this.#keysIn(span)).filter((key) => !set.keys.has(key));
      return set.with(keys).withSpans(spans.filter((span) => !arrived.includes(span)));
    });
  }

  #setAside(before: Rows, scattered: boolean): void {
    const { rows, keyOf, selection } = this;
    if (!rows.isPartial) return this.#aside.clear();
    const isNamed = (key: unknown): boolean => selection.sets.some(({ keys }) => keys.has(key));
    before.forEach((item, index) => isNamed(keyOf(item)) && this.#aside.set(keyOf(item), { item, index }));
    rows.forEach((item) => this.#aside.delete(keyOf(item)));
    for (const [key, entry] of this.#aside) {
      entry.index = scattered || entry.index < 0 ? -1 : rows.placeOf(entry.index, before);
      // Where another item has taken its place, it has gone.
      if (!isNamed(key) || (entry.index >= 0 && !rows.isGap(entry.index))) this.#aside.delete(key);
    }
  }

  #keysIn(span: Span): unknown[] {
    const [first, last] = boundsOf(span);
    const keys: unknown[] = [];
    this.rows.forEach((item) => item instanceof Notice || keys.push(this.keyOf(item)), first, last + 1);
    return keys;
  }

  #isAtHand(span: Span): boolean {
    const [first, last] = boundsOf(span);
    let count = 0;
    if (this.rows.isPartial) this.rows.forEach(() => count++, first, last + 1);
    return !this.rows.isPartial || count > last - first;
  }

  #withRange(set: RowSet, span: Span): RowSet {
    const [first, last] = boundsOf(span);
    if (first < last && last - first === this.rows.length - 1 && !this.lanes) return RowSet.all;
    return (this.#isAtHand(span) ? set : set.withSpans([...set.spans, span])).with(this.#keysIn(span));
  }

  /** The columns from one to another, or undefined where whole rows are meant. */
  #lanesBetween(from: Lane, to: Lane): readonly string[] | undefined {
    if (!this.lanes || to === undefined) return undefined;
    const end = this.lanes.indexOf(to);
    const start = from !== undefined && this.lanes.includes(from) ? this.lanes.indexOf(from) : end;
    return this.lanes.slice(Math.min(start, end), Math.max(start, end) + 1);
  }

  #startRange(index: number, before = Selection.none): void {
    this.#sought = undefined;
    this.#anchor = index < 0 ? undefined : this.rows.markAt(index);
    this.#anchorLane = this.lane;
    this.#beforeRange = before;
  }

  /** Does to a row, or to its cell in `lane`, what a click or key does. */
  act(index: number, gesture: Gesture): void {
    const { rows, lane } = this;
    const mark = rows.markAt(index);
    const anchor = gesture === 'extend' && (this.#anchor?.index ?? -1) >= 0 ? this.#anchor : undefined;
    this.active = index;
    this.#sought = undefined;
    if (anchor) {
      const lanes = this.#lanesBetween(this.#anchorLane, lane);
      this.selection = this.#beforeRange.with((set) => this.#withRange(set, [anchor, mark]), lanes);
    } else if (gesture !== 'move') {
      const lanes = this.#lanesBetween(lane, lane);
      const takesOut = gesture === 'toggle' && this.isSelected(index, lanes?.[0]);
      const change = (set: RowSet): RowSet =>
        takesOut ? set.with([mark.key], false) : this.#withRange(set, [mark, mark]);
      const base = gesture === 'toggle' ? this.selection : Selection.none;
      const takes = this.canSelect(index) || (rows.isGap(index) && !takesOut);
      this.selection = takes ? base.with(change, lanes) : base;
      this.#startRange(index, gesture === 'toggle' ? this.selection : undefined);
    }
    this.#changed();
  }

  /** Does the same to a whole column. */
  actOnLane(lane: string, gesture: Gesture): void {
    const takesOut = gesture === 'toggle' && this.selection.inLane(lane).equals(RowSet.all);
    const base = { extend: this.#beforeRange, toggle: this.selection, move: this.selection, replace: Selection.none };
    const lanes = this.#lanesBetween(gesture === 'extend' ? this.#anchorLane : lane, lane);
    this.lane = lane;
    this.selection = base[gesture].with(() => (takesOut ? RowSet.none : RowSet.all), lanes);
    if (gesture !== 'extend') this.#startRange(this.active, gesture === 'toggle' ? this.selection : undefined);
    this.#changed();
  }

  /** Selects some rows, or with `base` turns them over in that selection, as a marquee does. */
  selectRows(indexes: number[], base = Selection.none): void {
    const { rows } = this;
    const marks = indexes.filter((index) => this.canSelect(index)).map((index) => rows.markAt(index));
    const keysThatWere = (selected: boolean): unknown[] =>
      marks.filter(({ key, index }) => base.has(key, index) === selected).map(({ key }) => key);
    this.selection = base.with((set) => set.with(keysThatWere(false)).with(keysThatWere(true), false));
    this.#changed();
  }

  selectAll(): void {
    this.selection = Selection.ofRows(RowSet.all);
    this.#changed();
  }
}

const isSelectable = (item: unknown): boolean => !(item instanceof Notice) && !isDisabled(item);

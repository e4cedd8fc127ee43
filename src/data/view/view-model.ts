import { isDisabled } from '../rows/items.js';
import { Notice } from '../rows/loading.js';
import { Outline } from '../rows/outline.js';
import { Selection } from '../rows/selection.js';

export type Gesture = 'replace' | 'extend' | 'toggle' | 'move';

/** The rows of a view with their selection and focus, both of which belong to items rather than to places. */
export class ViewModel {
  readonly outline: Outline;
  selection = new Selection();
  /** The row that has the keys, or -1. */
  active = -1;
  readonly keyOf: (item: unknown) => unknown;
  readonly #changed: () => void;
  /** Where a range starts, and what was selected before it. */
  #anchor = -1;
  #beforeRange = new Selection();
  /** The active item has left the rows, perhaps only while its folder loads again. */
  #sought?: { key: unknown; standIn: number };

  constructor(keyOf: (item: unknown) => unknown, changed: () => void) {
    this.keyOf = keyOf;
    this.#changed = changed;
    this.outline = new Outline(keyOf, (change) => this.change(change));
  }

  get rows(): unknown[] {
    return this.outline.rows;
  }

  canSelect(index: number): boolean {
    const item = this.rows[index];
    return index >= 0 && index < this.rows.length && !(item instanceof Notice) && !isDisabled(item);
  }

  isSelected(index: number): boolean {
    return this.selection.has(this.keyOf(this.rows[index])) && this.canSelect(index);
  }

  get selectedItems(): unknown[] {
    return this.selection.isEmpty ? [] : this.rows.filter((_, index) => this.isSelected(index));
  }

  set selectedItems(items: unknown[]) {
    this.selection.replace(items.map(this.keyOf));
    const first = items.length ? this.rows.findIndex((_, index) => this.isSelected(index)) : -1;
    if (first >= 0) this.active = first;
    this.#startRange(first);
    this.#changed();
  }

  /** Runs a change to the rows, and finds the active item again. `sameItems` spares a large selection the work. */
  change(apply: () => void, sameItems = false): void {
    const { rows, active } = this;
    if (!sameItems) this.selection.pin(() => rows.map(this.keyOf));
    apply();
    const key = this.#sought?.standIn === active ? this.#sought.key : this.keyOf(rows[active]);
    const stays = active < 0 || this.keyOf(this.rows[active]) === key;
    const found = stays ? active : this.rows.findIndex((item) => this.keyOf(item) === key);
    this.active = Math.min(found < 0 ? active : found, this.rows.length - 1);
    this.#startRange(this.active);
    if (found < 0 && active >= 0) this.#sought = { key, standIn: this.active };
    this.#changed();
  }

  #startRange(index: number): void {
    this.#sought = undefined;
    this.#anchor = index;
    this.#beforeRange = new Selection();
  }

  /** Does to a row what a click or key does. */
  act(index: number, gesture: Gesture): void {
    const key = this.keyOf(this.rows[index]);
    this.active = index;
    if (gesture === 'extend' && this.#anchor >= 0) {
      const [from, to] = [Math.min(index, this.#anchor), Math.max(index, this.#anchor)];
      this.selection = this.#beforeRange.copy();
      if (to - from === this.rows.length - 1) this.selection.selectAll();
      else for (let at = from; at <= to; at++) this.selection.set(this.keyOf(this.rows[at]), true);
    } else if (gesture !== 'move') {
      this.selection = gesture === 'toggle' ? this.selection.copy() : new Selection();
      if (this.canSelect(index)) this.selection.set(key, !this.selection.has(key));
      this.#startRange(index);
      if (gesture === 'toggle') this.#beforeRange = this.selection;
    }
    this.#changed();
  }

  /** Selects some rows, or with `base` turns them over in that selection, as a marquee does. */
  selectRows(indexes: number[], base?: Selection): void {
    this.selection = base?.copy() ?? new Selection();
    for (const key of indexes.filter((index) => this.canSelect(index)).map((index) => this.keyOf(this.rows[index]))) {
      this.selection.set(key, !base?.has(key));
    }
    this.#changed();
  }

  selectAll(): void {
    this.selection = new Selection();
    this.selection.selectAll();
    this.#changed();
  }
}

import { isBranch } from './items.js';
import { Branch, type Loader } from './loading.js';
import type { Sorter } from './sorting.js';

/** Where a row stands in the tree. */
export interface Nesting {
  depth: number;
  /** The parent's row, or -1. */
  parent: number;
  position: number;
  siblings: number;
  open: boolean;
}

/** The rows that show: the items in order, each followed by its children while it is expanded. */
export class Outline {
  rows: unknown[] = [];
  load?: Loader;
  readonly #keyOf: (item: unknown) => unknown;
  readonly #changed: (change: () => void) => void;
  readonly #expanded = new Set<unknown>();
  readonly #branches = new Map<unknown, Branch>();
  #sorted = new WeakMap<unknown[], unknown[]>();
  #roots: unknown[] = [];
  #sorter?: Sorter;
  /** Absent while nothing is expanded, so that a flat table costs nothing for each row. */
  #nestings?: Nesting[];

  /** `changed` runs each change that a loader makes, so that the owner can keep its place. */
  constructor(keyOf: (item: unknown) => unknown, changed: (change: () => void) => void) {
    this.#keyOf = keyOf;
    this.#changed = changed;
  }

  get roots(): unknown[] {
    return this.#roots;
  }

  setRoots(roots: unknown[]): void {
    this.#roots = roots;
    this.#sorted = new WeakMap();
    this.#flatten();
  }

  sortBy(sorter: Sorter | undefined): void {
    this.#sorter = sorter;
    this.setRoots(this.#roots);
  }

  nestingAt(index: number): Nesting {
    return (
      this.#nestings?.[index] ?? { depth: 0, parent: -1, position: index + 1, siblings: this.rows.length, open: false }
    );
  }

  setExpanded(item: unknown, expanded: boolean): void {
    const key = this.#keyOf(item);
    if (expanded) this.#expanded.add(key);
    else this.#expanded.delete(key);
    if (!expanded && !this.#branches.get(key)?.settled) this.#forget(key);
    this.#flatten();
  }

  #forget(key: unknown): void {
    this.#branches.get(key)?.abandon();
    this.#branches.delete(key);
  }

  #childrenOf(item: unknown, key: unknown): unknown[] {
    const given = (item as { children: unknown }).children;
    if (Array.isArray(given)) return given;
    // A new object under the same key is new data, which is loaded again.
    if (this.#branches.get(key)?.item !== item) {
      this.#forget(key);
      const changed = (change: () => void): void =>
        this.#changed(() => {
          change();
          this.#flatten();
        });
      this.#branches.set(key, new Branch(item, this.load, changed));
    }
    return (this.#branches.get(key) as Branch).rows;
  }

  #inOrder(items: unknown[]): unknown[] {
    if (!this.#sorter) return items;
    if (!this.#sorted.has(items)) this.#sorted.set(items, this.#sorter(items));
    return this.#sorted.get(items) as unknown[];
  }

  #flatten(): void {
    this.rows = this.#inOrder(this.#roots);
    this.#nestings = undefined;
    if (!this.#expanded.size) return;
    const stack = [{ items: this.rows, next: 0, parent: -1 }];
    const [rows, nestings] = [(this.rows = [] as unknown[]), (this.#nestings = [] as Nesting[])];
    // Each key opens once at most, which ends every cycle.
    const waiting = new Set(this.#expanded);
    for (let level = stack[0]; level; level = stack.at(-1)) {
      if (level.next === level.items.length) {
        stack.pop();
        continue;
      }
      const item = level.items[level.next++];
      const open = isBranch(item) && waiting.delete(this.#keyOf(item));
      nestings.push({
        depth: stack.length - 1,
        parent: level.parent,
        position: level.next,
        siblings: level.items.length,
        open,
      });
      rows.push(item);
      if (open)
        stack.push({
          items: this.#inOrder(this.#childrenOf(item, this.#keyOf(item))),
          next: 0,
          parent: rows.length - 1,
        });
    }
  }
}

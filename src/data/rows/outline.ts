import { fieldOf, isBranch } from './items.js';
import { Branch, type Changing, type ChildSource, type Loader } from './loading.js';
import type { RemoteItems } from './remote.js';
import type { KeyOf } from './resorting.js';
import { Rows, type Run, type Stretch } from './rows.js';
import type { Sorted, Sorter } from './sorting.js';

/** One list of siblings, and how far the flattening has come in it. */
interface Level extends Pick<Run, 'place' | 'offset' | 'siblings' | 'parent'> {
  stretches: Stretch[];
}

const top = Symbol('top');

/** The rows that show: the items in order, each followed by its children while it is expanded. */
export class Outline implements ChildSource {
  rows: Rows;
  roots: unknown[] = [];
  /** Gives the top items in place of `roots`, in its own order. */
  remote?: RemoteItems;
  loadChildren?: Loader;
  readonly #keyOf: KeyOf;
  readonly #changing: Changing;
  readonly #expanded = new Set<unknown>();
  readonly #branches = new Map<unknown, Branch>();
  #sorter?: Sorter;
  /** The last sort of each list that shows, by its parent's key. */
  #sorts = new Map<unknown, Sorted>();
  /** The sorted copies that are up to date. */
  #copies = new WeakMap<unknown[], unknown[]>();

  constructor(keyOf: KeyOf, changing: Changing) {
    this.#keyOf = keyOf;
    this.#changing = changing;
    this.rows = new Rows([], keyOf);
  }

  /** Runs a change that a loader makes. */
  readonly absorb: Changing = (change) =>
    this.#changing(() => {
      change();
      this.#flatten();
    });

  setRoots(roots: unknown[]): void {
    this.roots = roots;
    this.#copies = new WeakMap();
    this.#flatten();
  }

  sortBy(sorter: Sorter | undefined): void {
    this.#sorter = sorter;
    this.#sorts.clear();
    this.setRoots(this.roots);
  }

  isExpanded(key: unknown): boolean {
    return this.#expanded.has(key);
  }

  setExpanded(item: unknown, expanded: boolean): void {
    const key = this.#keyOf(item);
    if (expanded) this.#expanded.add(key);
    else this.#expanded.delete(key);
    if (!expanded && !this.#branches.get(key)?.settled) this.#forget(key);
    this.#flatten();
  }

  /** Loads again the children that were loaded. */
  reload(): void {
    for (const [key, branch] of this.#branches) {
      if (this.#expanded.has(key)) branch.renew(branch.item);
      else this.#forget(key);
    }
    this.setRoots(this.roots);
  }

  #forget(key: unknown): void {
    this.#branches.get(key)?.abandon();
    this.#branches.delete(key);
  }

  #childrenOf(item: unknown, key: unknown): unknown[] {
    const given = fieldOf(item, 'children');
    if (Array.isArray(given)) return given;
    const branch = this.#branches.get(key) ?? new Branch(item, this, this.absorb);
    this.#branches.set(key, branch);
    // A new object under the same key is new data, which is loaded again.
    if (branch.item !== item) branch.renew(item);
    return branch.rows;
  }

  #flatten(): void {
    const lastSorts = this.#sorts;
    this.#sorts = new Map();
    const levelOf = (items: unknown[], key: unknown, parent: number): Level => {
      const stretches = [this.#inOrder(items, key, lastSorts.get(key))];
      return { stretches, siblings: items.length, place: 0, offset: 0, parent };
    };
    const { remote } = this;
    const stack = [remote ? { ...remote.siblings(), place: 0, offset: 0, parent: -1 } : levelOf(this.roots, top, -1)];
    // Each key opens once at most, which ends every cycle.
    const waiting = new Set(this.#expanded);
    const runs: Run[] = [];
    let start = 0;
    for (let level = stack[0]; level; level = stack.at(-1)) {
      const { stretches, place, offset, siblings, parent } = level;
      const [stretch] = stretches;
      if (!stretch) stack.pop();
      else if (offset === stretch.length) {
        stretches.shift();
        level.offset = 0;
      } else {
        const opened = 'notice' in stretch ? undefined : this.#nextOpen(stretch, offset, waiting);
        const length = (opened ? opened.at + 1 : stretch.length) - offset;
        runs.push({
          start,
          length,
          stretch,
          offset,
          place,
          siblings,
          parent,
          depth: stack.length - 1,
          opens: !!opened,
        });
        start += length;
        level.place += length;
        level.offset += length;
        if (opened) stack.push(levelOf(this.#childrenOf(opened.item, opened.key), opened.key, start - 1));
      }
    }
    this.rows = new Rows(runs, this.#keyOf);
  }

  /** Takes the next expanded item of a list out of those that are waiting. */
  #nextOpen(
    items: readonly unknown[],
    from: number,
    waiting: Set<unknown>,
  ): { at: number; item: unknown; key: unknown } | undefined {
    for (let at = from; waiting.size && at < items.length; at++) {
      const item = items[at];
      if (isBranch(item) && waiting.delete(this.#keyOf(item))) return { at, item, key: this.#keyOf(item) };
    }
    return undefined;
  }

  #inOrder(items: unknown[], parentKey: unknown, last: Sorted | undefined): unknown[] {
    // The caller may change a list of children in place, while these rows must stay as they are.
    if (!this.#sorter) return parentKey === top ? items : items.slice();
    let copy = this.#copies.get(items);
    const sorted = copy ? last : this.#sorter(items, this.#keyOf, last);
    if (sorted) this.#sorts.set(parentKey, sorted);
    copy ??= sorted?.order.map((place) => items[place]) ?? items;
    this.#copies.set(items, copy);
    return copy;
  }
}

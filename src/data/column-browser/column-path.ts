import { isBranch, keyOf } from '../rows/items.js';
import { Branch, type Loader } from '../rows/loading.js';

/** One column: the children of an item, and which of them are selected. */
export interface Level {
  branch: Branch;
  selected: unknown[];
}

interface Browser {
  readonly itemKey: string;
  readonly loadChildren?: Loader;
  requestUpdate(): void;
}

/** The open columns of a browser, and the selection that is to come back in those that are still loading. */
export class ColumnPath {
  /** Never empty. */
  readonly levels: Level[] = [];
  readonly #browser: Browser;
  #wanted: unknown[][] = [];

  constructor(browser: Browser) {
    this.#browser = browser;
    this.#open({ children: [] });
  }

  get last(): Level {
    return this.levels.at(-1) as Level;
  }

  /** The last column that has a selection, or else the first. */
  get depth(): number {
    return Math.max(
      0,
      this.levels.findLastIndex(({ selected }) => selected.length),
    );
  }

  /** Whether a column that is still loading will select something. */
  get pending(): boolean {
    return this.#wanted.length > 0;
  }

  /** Starts again from new items, and selects what was selected as far as it is still there. */
  setRoots(children: unknown[]): void {
    this.#wanted.unshift(...this.levels.map(({ selected }) => selected).filter(({ length }) => length));
    this.#cut(0);
    this.#open({ children });
    this.#follow();
  }

  /** Selects one item in each column, as each arrives. */
  goTo(path: readonly unknown[]): void {
    this.#select(0, []);
    this.#wanted = path.map((item) => [item]);
    this.#follow();
  }

  /** Selects in one column, and gives up on what was to come. */
  choose(depth: number, selected: unknown[]): void {
    this.#wanted = [];
    this.#select(depth, selected);
  }

  #open(item: unknown): void {
    const changed = (change: () => void): void => {
      change();
      this.#follow();
    };
    this.levels.push({ branch: new Branch(item, this.#browser.loadChildren, changed), selected: [] });
  }

  #cut(length: number): void {
    for (const { branch } of this.levels.splice(length)) branch.abandon();
  }

  #select(depth: number, selected: unknown[]): void {
    this.#cut(depth + 1);
    this.last.selected = selected;
    if (selected.length === 1 && isBranch(selected[0])) this.#open(selected[0]);
    this.#browser.requestUpdate();
  }

  #follow(): void {
    const { itemKey } = this.#browser;
    // An empty first column may only be waiting for its items.
    while (this.pending && this.last.branch.settled && (this.last.branch.rows.length || this.levels.length > 1)) {
      const { branch, selected } = this.last;
      const keys = new Set(this.#wanted.shift()?.map((item) => keyOf(item, itemKey)));
      const found = selected.length ? [] : branch.rows.filter((item) => keys.has(keyOf(item, itemKey)));
      if (found.length) this.#select(this.levels.length - 1, found);
      else this.#wanted = [];
    }
    this.#browser.requestUpdate();
  }
}

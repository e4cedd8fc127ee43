import { fieldOf, isBranch, keyOf, sameValues } from '../rows/items.js';
import { Branch, type ChildSource } from '../rows/loading.js';

/** One column: the children of an item, and which of them are selected. */
export interface Level {
  branch: Branch;
  selected: unknown[];
  /** Goes up when the selection changes by other means than the column's own list, which must then be told. */
  version: number;
}

interface Browser extends ChildSource {
  readonly itemKey: string;
  requestUpdate(): void;
}

/** The open columns of a browser. Each stays, by its folder's key, for as long as that folder is selected. */
export class ColumnPath {
  readonly first: Level;
  /** `first`, and those after it. */
  readonly levels: Level[];
  /** The first column has only some of its items, so one that is not among them has not gone. */
  isPartial = false;
  readonly #browser: Browser;
  /** What to select in the columns to come, as each arrives. */
  #wanted: unknown[][] = [];
  /** New items came, and the user has chosen nothing since. */
  #isRenewed = false;

  constructor(browser: Browser) {
    this.#browser = browser;
    this.first = this.#levelOf({ children: [] });
    this.levels = [this.first];
  }

  get last(): Level {
    return this.levels.at(-1) ?? this.first;
  }

  /** The last column that has a selection, or else the first. */
  get deepest(): Level {
    return this.levels.findLast(({ selected }) => selected.length) ?? this.first;
  }

  /** Whether a column that is still loading will settle what is selected. */
  get pending(): boolean {
    const isInDoubt = ({ branch, selected }: Level): boolean => selected.length > 0 && !branch.settled;
    return this.#wanted.length > 0 || (this.#isRenewed && this.levels.some(isInDoubt));
  }

  readonly keyOf = (item: unknown): unknown => keyOf(item, this.#browser.itemKey);

  /** Takes new items, and keeps what is selected as far as it is still there. Unless `reloads`, equal folders stay. */
  setRoots(children: unknown[], reloads = true): void {
    this.first.branch.renew({ children });
    this.#isRenewed ||= reloads;
    // An empty first column may only be waiting for its items.
    if (!children.length && !this.isPartial && this.first.selected.length) {
      this.#wanted.unshift(...this.levels.map(({ selected }) => selected).filter(({ length }) => length));
      this.#select(this.first, []);
    }
    this.#reconcile(this.first, reloads);
  }

  /** Selects in each column, as each arrives. */
  goTo(selections: unknown[][]): void {
    this.#select(this.first, []);
    this.#wanted = selections;
    this.#follow();
  }

  /** Selects in one column, and gives up on what was to come. `byList` says that its list has that selection already. */
  choose(level: Level, selected: unknown[], byList = false): void {
    this.#wanted = [];
    this.#isRenewed = false;
    this.#select(level, selected, byList);
  }

  /** The folders that lead to an item, as far as that is known: through the open columns, and children in arrays. */
  foldersAbove(item: unknown): unknown[] {
    const key = this.keyOf(item);
    const seen = new Set<unknown>();
    const search = (items: unknown): unknown[] | undefined => {
      if (!Array.isArray(items) || seen.has(items)) return undefined;
      seen.add(items);
      if (items.some((other) => this.keyOf(other) === key)) return [];
      for (const folder of items) {
        const open = this.levels.find(({ branch }) => branch.item === folder);
        const below = search(open?.branch.rows ?? fieldOf(folder, 'children'));
        if (below) return [folder, ...below];
      }
      return undefined;
    };
    return search(this.first.branch.rows) ?? [];
  }

  #levelOf(item: unknown): Level {
    const changing = (change: () => void): void => {
      change();
      this.#reconcile(level, true);
    };
    const level: Level = { branch: new Branch(item, this.#browser, changing), selected: [], version: 0 };
    return level;
  }

  #select(level: Level, selected: unknown[], byList = false): void {
    const depth = this.levels.indexOf(level);
    const [folder] = selected;
    const next = this.levels[depth + 1];
    if (depth < 0) return;
    const opens = selected.length === 1 && isBranch(folder);
    const stays = opens && !!next && next.branch.item === folder;
    level.selected = selected;
    if (!byList) level.version++;
    if (stays) this.#select(next, []);
    else {
      for (const { branch } of this.levels.splice(depth + 1)) branch.abandon();
      if (opens) this.levels.push(this.#levelOf(folder));
    }
    this.#browser.requestUpdate();
  }

  /** A column's own items for some that have the same keys. */
  among({ branch }: Level, items: unknown[]): unknown[] {
    const keys = new Set(items.map(this.keyOf));
    return keys.size ? branch.rows.filter((item) => keys.has(this.keyOf(item))) : [];
  }

  /** A column has new rows: finds its selection among them, and passes a selected folder on to the next. */
  #reconcile(level: Level, reloads: boolean): void {
    const found = this.among(level, level.selected);
    const next = this.levels[this.levels.indexOf(level) + 1];
    const [folder] = found;
    const isOutOfReach = level === this.first && this.isPartial && found.length < level.selected.length;
    if (isOutOfReach) return this.#follow();
    const isSame = found.length === level.selected.length;
    if (!isSame || !!next !== (found.length === 1 && isBranch(folder))) this.#select(level, found, isSame);
    else if (!sameValues(found, level.selected)) level.selected = found;
    if (next && this.levels.includes(next) && (reloads || next.branch.item !== folder)) {
      next.branch.renew(folder);
      if (next.branch.settled) return this.#reconcile(next, reloads);
    }
    this.#follow();
  }

  #follow(): void {
    for (let { last } = this; this.#wanted.length && last.branch.settled; { last } = this) {
      const found = last.selected.length ? [] : this.among(last, this.#wanted[0] ?? []);
      if (!found.length && last === this.first && (this.isPartial || !last.branch.rows.length)) break;
      this.#wanted = found.length ? this.#wanted.slice(1) : [];
      if (found.length) this.#select(last, found);
    }
    this.#browser.requestUpdate();
  }
}

import type { AquaList } from '../list/list.js';
import { fieldOf, isBranch } from '../rows/items.js';
import { Branch, type ChildSource } from '../rows/loading.js';

/** One column. Its list has its items and its selection. All but the first show the children of a folder. */
export interface Level {
  list: AquaList;
  branch?: Branch;
}

interface Browser extends ChildSource {
  requestUpdate(): void;
}

/** The open columns of a browser. Each stays, by its folder's key, for as long as that folder is selected. */
export class ColumnPath {
  readonly first: AquaList;
  readonly levels: Level[];
  readonly #browser: Browser;
  readonly #makeList: () => AquaList;
  /** What to select in the column at each depth, when it opens. */
  #wanted: unknown[][] = [];
  /** The user has chosen since the last change from code, so the selection is what shows. */
  #isChosen = false;

  constructor(browser: Browser, makeList: () => AquaList) {
    this.#browser = browser;
    this.#makeList = makeList;
    this.first = makeList();
    this.levels = [{ list: this.first }];
  }

  /** The last list that has a selection, or else the first. */
  get deepest(): AquaList {
    return this.levels.findLast(({ list }) => list.selectedItems.length)?.list ?? this.first;
  }

  /** Whether a column that is still loading will settle what is selected. */
  get pending(): boolean {
    const isInDoubt = ({ branch, list }: Level): unknown =>
      branch && !branch.settled && !list.view.model.selection.isEmpty;
    return !this.#isChosen && this.levels.some(isInDoubt);
  }

  depthOf(list: AquaList): number {
    return this.levels.findIndex((level) => level.list === list);
  }

  /** Loads the open folders again. */
  renew(): void {
    this.#isChosen = false;
    this.follow(0);
  }

  /** Selects in each column, as each arrives. */
  goTo(selections = this.#wanted): void {
    this.#cut(1);
    this.#wanted = selections;
    this.first.selectedItems = selections[0] ?? [];
    this.renew();
  }

  /** Takes the selection that a list has, and gives up all that is beyond. */
  choose(list: AquaList): void {
    const next = this.levels[this.depthOf(list) + 1];
    if (next) next.list.selectedItems = [];
    this.#wanted = [];
    this.follow();
    // What has just closed is not to come back.
    this.#wanted = [];
    this.#isChosen = true;
  }

  /** The folders that lead to an item, as far as that is known: through the open columns, and children in arrays. */
  foldersAbove(item: unknown): unknown[] {
    const { keyOf } = this.first.view.model;
    const seen = new Set<unknown>();
    const search = (items: unknown): unknown[] | undefined => {
      if (!Array.isArray(items) || seen.has(items)) return undefined;
      seen.add(items);
      if (items.some((other) => keyOf(other) === keyOf(item))) return [];
      for (const folder of items) {
        const open = this.levels.find(({ branch }) => branch?.item === folder);
        const below = search(open?.branch?.rows ?? fieldOf(folder, 'children'));
        if (below) return [folder, ...below];
      }
      return undefined;
    };
    return search(this.first.items) ?? [];
  }

  /** Has a column for each selected folder, and no others. Those after `reloadsAfter` are loaded again. */
  follow(reloadsAfter = Infinity): void {
    const { keyOf } = this.first.view.model;
    for (const [depth, { list }] of this.levels.entries()) {
      const [folder, ...others] = list.selectedItems;
      const opens = isBranch(folder) && !others.length;
      const { branch, list: next } = this.levels[depth + 1] ?? {};
      if (!opens || !branch || !next || keyOf(branch.item) !== keyOf(folder)) {
        this.#cut(depth + 1);
        if (opens) this.#open(folder, branch ? [] : this.#wanted[depth + 1]);
      } else if (branch.item !== folder || depth >= reloadsAfter) {
        branch.renew(folder);
        next.items = branch.rows;
      }
    }
    this.#browser.requestUpdate();
  }

  #open(folder: unknown, selected: unknown[] = []): void {
    const list = this.#makeList();
    const branch = new Branch(folder, this.#browser, (change) => {
      change();
      list.items = branch.rows;
      this.follow(this.depthOf(list));
    });
    list.items = branch.rows;
    list.selectedItems = selected;
    this.levels.push({ list, branch });
  }

  /** A folder may have gone only for a while, so what was selected in it is remembered. */
  #cut(depth: number): void {
    this.levels.splice(depth).forEach(({ branch, list: { selectedItems } }, at) => {
      branch?.abandon();
      if (selectedItems.length) this.#wanted[depth + at] = selectedItems;
    });
  }
}

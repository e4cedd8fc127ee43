import { expectThat, warn } from '../../core/errors.js';
import { checkedItems, sameValues } from '../rows/items.js';
import { type RowRange, RemoteItems } from '../rows/remote.js';
import type { Sort } from '../rows/sorting.js';
import type { ItemView } from './item-view.js';

export interface ItemRequest extends RowRange {
  /** A table's order, which is for the server to apply. */
  sort: Sort | null;
  /** Aborted once the answer is no longer needed. */
  signal: AbortSignal;
}

export type ItemLoader = (request: ItemRequest) => readonly unknown[] | Promise<readonly unknown[]>;

/** Rows are asked for this far beyond those that show. */
const margin = 10;

/** Where a view's items come from: the caller's array, or a server. */
export class ItemSource {
  /** The order to ask a server for. */
  sort: Sort | null = null;
  readonly #view: ItemView;
  #given: unknown;
  #load?: ItemLoader;

  constructor(view: ItemView) {
    this.#view = view;
    view.host.addController({ hostDisconnected: () => view.model.outline.remote?.want(undefined) });
  }

  /** The items, or those of a server that are at hand. */
  get items(): unknown[] {
    const { remote, roots } = this.#view.model.outline;
    return remote?.items ?? roots;
  }

  set items(items: unknown) {
    const { host, model, shown } = this.#view;
    const roots = checkedItems(items, `<${host.localName}> items`);
    // The same array again, with nothing replaced in it, can only be a request to draw it all anew.
    if ((items === this.#given || items === model.outline.roots) && sameValues(roots, model.outline.roots))
      shown.edition++;
    this.#given = items;
    model.change(() => model.outline.setRoots(roots));
  }

  get load(): ItemLoader | undefined {
    return this.#load;
  }

  set load(load: ItemLoader | undefined) {
    const { host, model } = this.#view;
    const { outline } = model;
    expectThat(load == null || typeof load === 'function', `<${host.localName}> loadItems`, 'a function', load);
    if ((load ?? undefined) === this.#load) return;
    this.#load = load ?? undefined;
    if (!load) outline.remote?.want(undefined);
    if (load && outline.remote) outline.remote.refresh();
    else outline.absorb(() => (outline.remote = load ? this.#makeRemote() : undefined));
    this.followCount();
  }

  #makeRemote(): RemoteItems {
    const { model } = this.#view;
    return new RemoteItems({
      load: (range, signal) => this.#load?.({ ...range, sort: this.sort, signal }),
      keyOf: model.keyOf,
      keeps: (key) => model.outline.isExpanded(key) || key === model.rows.keyAt(model.active),
      changing: model.outline.absorb,
    });
  }

  /** Takes in the host's `itemCount`. */
  followCount(): void {
    const { host, model } = this.#view;
    const { remote } = model.outline;
    const { itemCount } = host;
    const total = Number.isInteger(itemCount) && Number(itemCount) >= 0 ? itemCount : undefined;
    if (total !== itemCount) warn(host, `item-count="${itemCount}" is not valid. Use a whole number, or none.`);
    if (remote && remote.total !== total) remote.total = total;
  }

  refresh(): void {
    const { model, shown } = this.#view;
    const { outline } = model;
    if (outline.remote) return outline.remote.refresh();
    shown.edition++;
    model.change(() => outline.reload());
  }

  /** Tells a server's cache of a row that the user is working in, or with -1 that there is none. */
  hold(index: number): void {
    const { rows, outline } = this.#view.model;
    const place = rows.rootOf(index);
    const root = rows.indexOfRoot(place);
    outline.remote?.hold(index < 0 || rows.isGap(root) ? undefined : { item: rows.at(root), place });
  }

  /** Has the rows from `first` on loaded, as far as the view has room, even beyond the last that is known. */
  want(first: number, room: number): void {
    const { host, model } = this.#view;
    const { rows, outline } = model;
    if (!outline.remote) return;
    const last = Math.min(first + room + margin, rows.length - 1);
    const start = rows.length ? rows.rootOf(Math.max(0, first - margin)) : 0;
    const end = (rows.length ? rows.rootOf(last) : 0) + (first + room + margin - last);
    outline.remote.want(room && host.isConnected ? { start, count: end - start + 1 } : undefined);
  }
}

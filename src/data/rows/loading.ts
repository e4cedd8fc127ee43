import { checkedItems, fieldOf } from './items.js';

export type Loader = (item: never, options: { signal: AbortSignal }) => unknown[] | Promise<unknown[]>;

/** What has a `Loader`. It is read for each request. */
export interface ChildSource {
  loadChildren?(item: unknown, options: { signal: AbortSignal }): unknown[] | Promise<unknown[]>;
}

/** Runs a change that an answer makes, so that the owner can keep its place around it. */
export type Changing = (change: () => void) => void;

/** Stands where rows will be: they are loading, or failed to. */
export class Notice {
  constructor(
    readonly retry?: () => void,
    readonly reason?: string,
  ) {}
}

/** The items that a loader gives, or else a notice of why it did not. */
export async function answerOf(load: () => unknown, name: string, retry: () => void): Promise<unknown[] | Notice> {
  try {
    return checkedItems(await load(), name);
  } catch (error) {
    return new Notice(retry, String(fieldOf(error, 'message') ?? error));
  }
}

/** The children of one item, which may have to be loaded. */
export class Branch {
  item: unknown;
  rows: unknown[] = [];
  #request?: AbortController;
  #arrived = false;
  readonly #source: ChildSource;
  readonly #changing: Changing;

  constructor(item: unknown, source: ChildSource, changing: Changing) {
    this.#source = source;
    this.#changing = changing;
    this.renew(item);
  }

  /** Whether its rows are the children, and no request for newer ones is under way. */
  get settled(): boolean {
    return this.#arrived && !this.#request;
  }

  /** Takes the item's children anew. The old ones stay until then, with whatever the user is doing in them. */
  renew(item: unknown): void {
    const given = fieldOf(item, 'children');
    this.abandon();
    this.item = item;
    if (Array.isArray(given) || !this.#source.loadChildren) return this.#take(Array.isArray(given) ? given.slice() : []);
    if (!this.#arrived) this.rows = [new Notice()];
    void this.#load();
  }

  /** An answer that comes now is dropped. */
  abandon(): void {
    this.#request?.abort();
    this.#request = undefined;
  }

  #take(answer: unknown[] | Notice): void {
    this.#request = undefined;
    this.#arrived = Array.isArray(answer);
    this.rows = Array.isArray(answer) ? answer : [answer];
  }

  async #load(): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    const retry = (): void => this.#changing(() => this.renew(this.item));
    // Even a loader that answers or throws at once is heard only after the change that asked for it.
    await undefined;
    if (signal.aborted) return;
    const answer = await answerOf(() => this.#source.loadChildren?.(this.item, { signal }), 'loadChildren', retry);
    if (!signal.aborted) this.#changing(() => this.#take(answer));
  }
}

import { checkedItems, fieldOf } from './items.js';

export type Loader = (item: never, options: { signal: AbortSignal }) => unknown[] | Promise<unknown[]>;

/** A row that stands where children will be: they are loading, or failed to. */
export class Notice {
  constructor(
    readonly retry?: () => void,
    readonly reason?: string,
  ) {}
}

/** The children of one item, which may have to be loaded. */
export class Branch {
  #rows: unknown[] = [new Notice()];
  #request?: AbortController;
  readonly item: unknown;
  readonly #load: Loader | undefined;
  readonly #changed: (change: () => void) => void;

  constructor(item: unknown, load: Loader | undefined, changed: (change: () => void) => void) {
    const given = fieldOf(item, 'children');
    this.item = item;
    this.#load = load;
    this.#changed = changed;
    if (Array.isArray(given) || !load) this.#rows = Array.isArray(given) ? given : [];
    else void this.#start();
  }

  get rows(): unknown[] {
    return this.#rows;
  }

  get settled(): boolean {
    return !(this.#rows[0] instanceof Notice);
  }

  /** The user has left. An answer that comes now is dropped. */
  abandon(): void {
    this.#request?.abort();
  }

  async #start(): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    let rows: unknown[];
    try {
      // Even a loader that answers or throws at once is heard only after the change that asked for it.
      await undefined;
      rows = checkedItems(await this.#load?.(this.item as never, { signal }), 'loadChildren');
    } catch (error) {
      const retry = (): void => {
        this.#changed(() => (this.#rows = [new Notice()]));
        void this.#start();
      };
      rows = [new Notice(retry, String((error as Error | null)?.message ?? error))];
    }
    if (!signal.aborted) this.#changed(() => (this.#rows = rows));
  }
}

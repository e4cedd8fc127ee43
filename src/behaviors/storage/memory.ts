import { Store } from '../../core/store.js';
import { closest } from '../../core/tree.js';

/** An element's own state, under the nearest `storage-key` and its `id`. Without both, nothing is remembered. */
export class Memory {
  readonly #element: Element;
  readonly #section: string;
  readonly #idOf: () => string;

  constructor(element: Element, section: string, idOf = (): string => element.id) {
    this.#element = element;
    this.#section = section;
    this.#idOf = idOf;
  }

  get #store(): Store | undefined {
    const key = this.#idOf() && closest(this.#element, '[storage-key]')?.getAttribute('storage-key');
    return key ? new Store(key) : undefined;
  }

  read(): Record<string, unknown> {
    return this.#store?.read(this.#section, this.#idOf()) ?? {};
  }

  write(state: object): void {
    this.#store?.write(this.#section, this.#idOf(), state);
  }
}

import { Store, type StoredState } from '../../core/store.js';
import { closest } from '../../core/tree.js';
import { mergeStates } from './merge.js';

export const storageKeyOf = (element: Element): string | undefined =>
  closest(element, '[storage-key]')?.getAttribute('storage-key') || undefined;

/**
 * An element's own state, under the nearest `storage-key` and its `id`. Without both, nothing is remembered. Other tabs
 * keep the same record, so only what has changed here is written to it.
 */
export class Memory {
  readonly #element: Element;
  readonly #section: string;
  readonly #idOf: () => string;
  /** The state as this element last read or wrote it. */
  #base: StoredState = {};

  constructor(element: Element, section: string, idOf = (): string => element.id) {
    this.#element = element;
    this.#section = section;
    this.#idOf = idOf;
  }

  get #store(): Store | undefined {
    const key = this.#idOf() && storageKeyOf(this.#element);
    return key ? new Store(key) : undefined;
  }

  read(): StoredState {
    return (this.#base = this.#store?.read(this.#section, this.#idOf()) ?? {});
  }

  /** Gives what the element starts with where nothing is stored, so that this is not taken for the user's choice. */
  assume(defaults: StoredState): void {
    const known = Object.entries(this.#base).filter(([, value]) => value !== undefined);
    this.#base = { ...defaults, ...Object.fromEntries(known) };
  }

  /** The fields in each of `groups` are written together or not at all. */
  write(state: object, groups?: string[][]): void {
    const [store, id, ours] = [this.#store, this.#idOf(), { ...state }];
    store?.write(this.#section, id, mergeStates(this.#base, ours, store.read(this.#section, id), groups));
    this.#base = ours;
  }
}

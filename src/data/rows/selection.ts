/** Which items are selected, by their keys. Selecting all takes no time, however many there are. */
export class Selection {
  /** With `all`, the keys that are not selected. */
  #keys = new Set<unknown>();
  #all = false;

  get isEmpty(): boolean {
    return !this.#all && !this.#keys.size;
  }

  has(key: unknown): boolean {
    return this.#keys.has(key) !== this.#all;
  }

  set(key: unknown, selected: boolean): void {
    if (selected === this.#all) this.#keys.delete(key);
    else this.#keys.add(key);
  }

  replace(keys: Iterable<unknown>): void {
    this.#keys = new Set(keys);
    this.#all = false;
  }

  selectAll(): void {
    this.#keys = new Set();
    this.#all = true;
  }

  /** Call before the items change: "all" means those that there were. */
  pin(keys: () => unknown[]): void {
    if (this.#all) this.replace(keys().filter((key) => this.has(key)));
  }

  copy(): Selection {
    const copy = new Selection();
    copy.#keys = new Set(this.#keys);
    copy.#all = this.#all;
    return copy;
  }

  equals(other: Selection): boolean {
    return this.#all === other.#all && this.#keys.size === other.#keys.size && this.#keys.isSubsetOf(other.#keys);
  }
}

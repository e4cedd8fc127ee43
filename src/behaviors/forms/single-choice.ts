/** Which of a control's children is chosen. A value is remembered, so children may come late or be replaced. */
export class SingleChoice<Item> {
  readonly #valueOf: (item: Item) => string;
  #item?: Item;
  #value?: string | null;

  constructor(valueOf: (item: Item) => string) {
    this.#valueOf = valueOf;
  }

  /** Asks for a value, or with null for nothing. While no item has it, none is chosen. */
  request(value: string | null): void {
    this.#item = undefined;
    this.#value = value;
  }

  /** Chooses an item. While it is gone and none has its value, the default stands in. */
  choose(item: Item | undefined): void {
    this.#item = item;
    this.#value = item ? this.#valueOf(item) : null;
  }

  reset(): void {
    this.#item = this.#value = undefined;
  }

  resolve(items: readonly Item[], defaultValue: string | null, defaultItem: () => Item | undefined): Item | undefined {
    if (this.#item && items.includes(this.#item)) return this.#item;
    const having = (value: string | null | undefined): Item | undefined =>
      value == null ? undefined : items.find((item) => this.#valueOf(item) === value);
    const found = having(this.#value);
    if (found || (this.#value !== undefined && !this.#item)) return found;
    return having(defaultValue) ?? defaultItem();
  }
}

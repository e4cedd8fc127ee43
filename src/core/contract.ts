import { flatPath } from './tree.js';

/**
 * What a lower layer needs from elements that it cannot import. The lower layer states the terms as an interface and
 * makes the contract, and a higher element offers them. Neither side then relies on a tag or guesses at a member.
 */
export class Contract<Terms> {
  readonly #key: symbol;

  constructor(name: string) {
    // A registered symbol, since a page's elements can come from two copies of the library.
    this.#key = Symbol.for(`aqua.${name}`);
  }

  /** Call it once, as the element is constructed. */
  offer(element: Element, terms: Terms): void {
    Reflect.set(element, this.#key, terms);
  }

  /** The terms that this very element offers. */
  of(element: EventTarget | null | undefined): Terms | undefined {
    return element ? Reflect.get(element, this.#key) : undefined;
  }

  /** The terms that an element and its rendered ancestors offer, nearest first. */
  around(element: Element | null | undefined): Terms[] {
    return flatPath(element).flatMap((node) => this.of(node) ?? []);
  }

  nearest(element: Element | null | undefined): Terms | undefined {
    return this.around(element)[0];
  }
}

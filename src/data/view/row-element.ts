import { setAttribute } from '../../core/tree.js';
import { sameValues, traitsOf } from '../rows/items.js';
import { Content } from './content.js';

/** Puts elements in order. A move would cost `held` its focus and its click, so the others go around it. */
export function arrange(parent: Element, elements: Element[], held?: Element): void {
  let cursor = parent.firstElementChild;
  for (const element of elements) {
    const stays = element === cursor || element === held || (cursor !== held && element === cursor?.nextElementSibling);
    if (stays) cursor = element.nextElementSibling;
    else parent.insertBefore(element, cursor);
  }
}

export function makePart(host: Element, part: 'item' | 'cell', role: string): HTMLElement {
  const element = host.ownerDocument.createElement('div');
  element.setAttribute('part', part);
  element.setAttribute('role', role);
  return element;
}

let lastId = 0;

/** One row on screen. It has one key for life: to a screen reader, a new row is news only if it is a new element. */
export class RowElement {
  readonly element: HTMLElement;
  readonly key: unknown;
  index = -1;
  item: unknown;
  /** Goes up when the item is replaced or changed in place. */
  version = 0;
  /** Its place in the content. */
  x = 0;
  y = NaN;
  readonly #host: Element;
  #traits: unknown[] = [];
  #whole?: Content;
  #cells = new Map<string, Content>();
  #lanes: readonly string[] = [];

  constructor(host: Element, key: unknown, role: string) {
    this.#host = host;
    this.key = key;
    this.element = makePart(host, 'item', role);
    this.element.id = `row-${++lastId}`;
  }

  take(item: unknown): void {
    const traits = traitsOf(item);
    if (!sameValues(traits, this.#traits)) this.version++;
    this.item = item;
    this.#traits = traits;
  }

  /** Sets attributes. `false` and `undefined` remove one. */
  set(attributes: Record<string, string | number | false | undefined>): void {
    for (const name in attributes) {
      const value = attributes[name];
      setAttribute(this.element, name, value === false || value === undefined ? null : String(value));
    }
  }

  moveTo(x: number, y: number): void {
    if (x !== this.x) this.element.style.insetInlineStart = `${(this.x = x)}px`;
    if (y !== this.y) this.element.style.top = `${(this.y = y)}px`;
  }

  /** The content of a row that has no cells. */
  get whole(): Content {
    return (this.#whole ??= new Content(this.element, this.#host));
  }

  /** Its cells by their columns, which it makes, drops and moves to match `lanes`. */
  cellsFor(lanes: readonly string[], held?: Element): ReadonlyMap<string, Content> {
    if (sameValues(lanes, this.#lanes)) return this.#cells;
    const old = this.#cells;
    const cellFor = (lane: string): Content =>
      old.get(lane) ?? new Content(makePart(this.#host, 'cell', 'gridcell'), this.#host);
    this.#lanes = lanes;
    this.#cells = new Map(lanes.map((lane) => [lane, cellFor(lane)]));
    for (const [lane, cell] of old) {
      if (this.#cells.has(lane)) continue;
      cell.discard();
      cell.element.remove();
    }
    const elements = [...this.#cells.values()].map(({ element }) => element);
    arrange(this.element, elements, held && elements.find((element) => element.contains(held)));
    return this.#cells;
  }

  /** The cell of a column, with an id by which it can be pointed at. */
  cellIn(lane: string | undefined): HTMLElement | undefined {
    const cell = lane === undefined ? undefined : this.#cells.get(lane)?.element;
    if (cell) cell.id ||= `cell-${++lastId}`;
    return cell;
  }

  remove(): void {
    this.#whole?.discard();
    for (const cell of this.#cells.values()) cell.discard();
    this.element.remove();
  }
}

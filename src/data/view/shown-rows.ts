import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { followGesture } from '../../behaviors/pointer/gesture.js';
import type { BaseElement } from '../../core/base-element.js';
import { originOf } from '../../core/events.js';
import { contains } from '../../core/tree.js';
import type { Rows } from '../rows/rows.js';
import type { Attention } from './content.js';
import { RowElement, arrange } from './row-element.js';

/** The elements of the rows that are drawn. Each stays with its row while that shows, and is then dropped. */
export class ShownRows {
  readonly content: HTMLElement;
  /** The rows as they were last drawn. */
  rows?: Rows;
  /** Goes up to have every cell drawn again. */
  edition = 0;
  readonly #host: BaseElement;
  readonly #role: string;
  #shown: RowElement[] = [];
  #pressed?: Element;

  constructor(host: BaseElement, role: string) {
    this.#host = host;
    this.#role = role;
    this.content = Object.assign(host.ownerDocument.createElement('div'), { className: 'content' });
  }

  get attention(): Attention {
    const within = this.content.contains(this.#host.shadowRoot?.activeElement ?? null);
    return { focused: within ? focusedElement(this.#host.ownerDocument) : undefined, pressed: this.#pressed };
  }

  at(index: number): RowElement | undefined {
    return this.#shown.find((row) => row.index === index);
  }

  around(element: Element | undefined): RowElement | undefined {
    return element && this.#shown.find((row) => contains(row.element, element));
  }

  on(event: Event): RowElement | undefined {
    const path = event.composedPath();
    return this.#shown.find(({ element }) => path.includes(element));
  }

  /** Until a press on a control in a row has had its click, that control stays as and where it is. */
  holdDuring(press: PointerEvent): void {
    const pressed = (this.#pressed = originOf(press));
    const release = (): void => {
      if (this.#pressed === pressed) this.#pressed = undefined;
      this.#host.requestUpdate();
    };
    followGesture(press, this.content, { move: () => {}, end: () => setTimeout(release) });
  }

  /** Has an element for each of some rows, and no others. `held` is never moved in the tree. */
  update(rows: Rows, indexes: number[], draw: (row: RowElement) => void, held?: RowElement): void {
    const isNewData = rows !== this.rows;
    // While the rows are the same, a place tells apart even those whose keys are equal.
    const unused = Map.groupBy(this.#shown, (row) => (isNewData ? row.key : row.index));
    this.rows = rows;
    this.#shown = indexes.map((index) => {
      const kept = unused.get(isNewData ? rows.keyAt(index) : index)?.shift();
      const row = kept ?? new RowElement(this.#host, rows.keyAt(index), this.#role);
      row.index = index;
      if (isNewData || !kept) row.take(rows.at(index));
      return row;
    });
    for (const gone of unused.values()) for (const row of gone) row.remove();
    this.#shown.forEach(draw);
    arrange(
      this.content,
      this.#shown.map(({ element }) => element),
      held?.element,
    );
  }
}

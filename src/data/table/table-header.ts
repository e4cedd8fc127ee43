import { type TemplateResult, html, nothing } from 'lit';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { dragToReorder, moved } from '../../behaviors/pointer/reorder.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { arrowStep, rove } from '../../behaviors/keyboard/roving.js';
import type { BaseElement } from '../../core/base-element.js';
import { emit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { isRtl, windowOf } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { type Column, type Sort, narrowest } from './columns.js';

interface Table extends BaseElement {
  sort: Sort | null;
}

/** A table's columns as the user has arranged them, and the header in which they do so. */
export class TableHeader {
  columns: Column<unknown>[] = [];
  readonly #table: Table;
  #current = 0;

  constructor(table: Table) {
    this.#table = table;
    table.addEventListener('click', (event) => this.#onCorner(event));
  }

  get template(): string {
    return this.columns.map(({ width }) => (width ? `${width}px` : 'minmax(90px,1fr)')).join(' ');
  }

  get leastWidth(): number {
    return this.columns.reduce((sum, { width }) => sum + (width || 90), 0);
  }

  get #cells(): HTMLElement[] {
    return [...this.#table.renderRoot.querySelectorAll<HTMLElement>('[role=columnheader]')];
  }

  focus(index: number): void {
    this.#current = clamp(index, 0, this.columns.length - 1);
    this.#table.requestUpdate();
    this.#table.flush();
    this.#cells[this.#current]?.focus();
  }

  #set(columns: Column<unknown>[]): void {
    this.columns = columns;
    this.#table.requestUpdate();
    this.#table.flush();
  }

  #changed = (): void => void emit(this.#table, 'aqua-columns-change', { columns: this.columns });

  #sortBy(index: number): void {
    const { key, sortable } = this.columns[index] as Column<unknown>;
    const { sort } = this.#table;
    if (sortable === false) return;
    this.#table.sort = {
      key,
      direction: sort?.key === key && sort.direction === 'ascending' ? 'descending' : 'ascending',
    };
    emit(this.#table, 'aqua-sort', this.#table.sort);
  }

  /** Platinum's sort mark, above the scroll bar, reverses the order. */
  #onCorner(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const index = this.columns.findIndex(({ key }) => key === this.#table.sort?.key);
    if (index >= 0 && target === this.#table.find('.bar.vertical') && readToken(target, '--aqua-material') === 'bevel')
      this.#sortBy(index);
  }

  #resizerFor(index: number): ReturnType<typeof resizer> {
    return resizer({
      get: () => this.#cells[index]?.offsetWidth ?? narrowest,
      set: (width) => {
        // Columns before it keep the width that they have, or its edge would not follow the pointer.
        const widths = this.#cells.map((cell, at) =>
          at === index ? clamp(Math.round(width), narrowest, 2000) : cell.offsetWidth,
        );
        this.#set(this.columns.map((column, at) => (at <= index ? { ...column, width: widths[at] } : column)));
      },
      growth: ({ x }) => (isRtl(this.#table) ? -x : x),
      done: this.#changed,
    });
  }

  #onPointerDown(press: PointerEvent, index: number): void {
    if (press.button) return;
    if ((press.target as Element).matches('.sizer')) {
      swallowClick(windowOf(this.#table));
      return this.#resizerFor(index)(press);
    }
    const move = (from: number, to: number): void => this.#set(moved(this.columns, from, to));
    const line = {
      elements: () => this.#cells,
      axis: 'x',
      reversed: isRtl(this.#table),
      move,
      done: this.#changed,
    } as const;
    dragToReorder(press, index, line, (press.currentTarget as Element).parentElement as Element);
  }

  #onKeyDown(event: KeyboardEvent, index: number): void {
    const step = arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this.#table) });
    if (step && event.shiftKey) return this.#resizerFor(index)(event);
    if (step && event.altKey) {
      this.#set(moved(this.columns, index, index + step));
      this.focus(index + step);
      this.#changed();
    } else if (event.key === 'Enter' || event.key === ' ') this.#sortBy(index);
    else if (event.key === 'ArrowDown') this.#table.focus();
    else {
      const next = rove(event, [...this.columns.keys()], index, { axis: 'horizontal', bounded: true });
      return next === undefined ? undefined : this.focus(next);
    }
    event.preventDefault();
  }

  render(): TemplateResult {
    const { sort } = this.#table;
    return html`
      <div class="head" role="row" aria-rowindex="1" aria-hidden=${!this.columns.length || nothing}>
        ${this.columns.map(
          ({ key, label, align = 'start' }, index) => html`
            <div
              class=${align}
              part="header"
              role="columnheader"
              tabindex=${index === Math.min(this.#current, this.columns.length - 1) ? 0 : -1}
              aria-sort=${sort?.key === key ? sort.direction : nothing}
              @pointerdown=${(press: PointerEvent) => this.#onPointerDown(press, index)}
              @click=${() => this.#sortBy(index)}
              @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
            >
              <span class="words">${label ?? key}</span>
              <span class="sizer" part="column-sizer"></span>
            </div>
          `,
        )}
      </div>
    `;
  }
}

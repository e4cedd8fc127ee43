import { type TemplateResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { arrowStep, rove } from '../../behaviors/keyboard/roving.js';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { dragToReorder, moved } from '../../behaviors/pointer/reorder.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { boxIn, pointIn, viewportBox } from '../../core/coordinates.js';
import { emit, originOf } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { isRtl, windowOf } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { RowSet } from '../rows/row-set.js';
import type { ItemView, ViewHost } from '../view/item-view.js';
import { gestureOfClick } from '../view/view-pointer.js';
import { type Column, type Columns, type Sort, narrowest, widest } from './columns.js';

interface Table extends ViewHost {
  readonly view: ItemView;
  sort: Sort | null;
}

/** The header of a table, in which the user sorts, selects, sizes and orders its columns. */
export class TableHeader {
  readonly #table: Table;
  readonly #columns: Columns;
  /** The heading that Tab stops at. */
  #current?: string;
  #hadFocus = false;

  constructor(table: Table, columns: Columns) {
    this.#table = table;
    this.#columns = columns;
    table.addEventListener('click', (event) => this.#onCorner(event));
    table.addController(this);
  }

  get #cells(): HTMLElement[] {
    return [...this.#table.renderRoot.querySelectorAll<HTMLElement>('.scroller > .head > *')];
  }

  #cellOf(id: string | undefined): HTMLElement | undefined {
    return id === undefined ? undefined : this.#cells[this.#columns.ids.indexOf(id)];
  }

  get #hasFocus(): boolean {
    return !!this.#table.shadowRoot?.activeElement?.matches('.scroller > .head > *');
  }

  hostUpdate(): void {
    this.#hadFocus = this.#hasFocus;
  }

  // A heading that moves loses focus, and one that is removed cannot keep it.
  hostUpdated(): void {
    if (this.#hadFocus && !this.#hasFocus) (this.#cellOf(this.#current) ?? this.#table).focus({ preventScroll: true });
  }

  focus(id: string): void {
    this.#cellOf(id)?.focus();
  }

  /** The column that is nearest to a point of the screen. */
  laneAt(point: Point): string | undefined {
    const { scroller } = this.#table.view;
    const { x } = pointIn(scroller, point);
    const distances = this.#cells.map((cell) => {
      const box = boxIn(scroller, viewportBox(cell));
      return Math.max(box.x - x, x - box.x - box.width);
    });
    return this.#columns.ids[distances.indexOf(Math.min(...distances))];
  }

  isSelected(id: string): boolean {
    const { lanes, selection } = this.#table.view.model;
    return !!lanes && selection.inLane(id).equals(RowSet.all);
  }

  #draw(): void {
    this.#table.requestUpdate();
    this.#table.flush();
  }

  #move(from: number, to: number): void {
    this.#columns.arrange(moved(this.#columns.ids, from, to));
    this.#draw();
  }

  #changed = (): void => void emit(this.#table, 'aqua-columns-change', { columns: this.#columns.list });

  #sortBy(column: Column<unknown> | undefined): void {
    const table = this.#table;
    if (!column || column.sortable === false) return;
    const reverses = table.sort?.key === column.key && table.sort.direction === 'ascending';
    // A range of a server's rows does not outlast the order.
    table.view.byUser(() => (table.sort = { key: column.key, direction: reverses ? 'descending' : 'ascending' }));
    emit(table, 'aqua-sort', table.sort);
  }

  /** Where cells are selected, a click selects the column, and a second one sorts by it. */
  #choose(event: MouseEvent | KeyboardEvent, id: string): void {
    const { view, multiple } = this.#table;
    const { model } = view;
    const before = model.selection;
    const gesture = gestureOfClick(event);
    if (model.lanes && multiple) view.byUser(() => model.actOnLane(id, gesture));
    if (!model.lanes || !multiple || (gesture === 'replace' && before.equals(model.selection)))
      this.#sortBy(this.#columns.get(id));
  }

  /** Platinum's sort mark, above the scroll bar, reverses the order. */
  #onCorner(event: Event): void {
    const target = originOf(event);
    if (target === this.#table.find('.field > .bar.vertical') && readToken(target, '--aqua-material') === 'bevel')
      this.#sortBy(this.#columns.list.find(({ key }) => key === this.#table.sort?.key));
  }

  #resizerFor(id: string): ReturnType<typeof resizer> {
    const columns = this.#columns;
    return resizer({
      get: () => this.#cellOf(id)?.offsetWidth ?? narrowest,
      set: (width) => {
        if (!columns.get(id)) return;
        // Columns before it keep the width that they have, or its edge would not follow the pointer.
        const before = columns.ids.slice(0, columns.ids.indexOf(id));
        const widths = before.map((other) => columns.get(other)?.width || this.#cellOf(other)?.offsetWidth);
        before.forEach((other, at) => columns.setWidth(other, widths[at]));
        columns.setWidth(id, clamp(Math.round(width), narrowest, widest));
        this.#draw();
      },
      growth: ({ x }) => (isRtl(this.#table) ? -x : x),
      done: this.#changed,
    });
  }

  #onPointerDown(press: PointerEvent, id: string): void {
    const head = this.#cellOf(id)?.parentElement;
    if (press.button || !head) return;
    if (originOf(press).matches('.sizer')) {
      swallowClick(windowOf(this.#table));
      return this.#resizerFor(id)(press);
    }
    const line = {
      elements: () => this.#cells,
      keys: () => [...this.#columns.ids],
      axis: 'x',
      reversed: isRtl(this.#table),
      move: (from: number, to: number) => this.#move(from, to),
      done: this.#changed,
    } as const;
    dragToReorder(press, this.#columns.ids.indexOf(id), line, head);
  }

  #onKeyDown(event: KeyboardEvent, id: string): void {
    const { ids } = this.#columns;
    const { model } = this.#table.view;
    const step = arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this.#table) });
    if (step && event.shiftKey) return this.#resizerFor(id)(event);
    if (step && event.altKey) {
      this.#move(ids.indexOf(id), ids.indexOf(id) + step);
      this.#changed();
    } else if (event.key === 'Enter') this.#sortBy(this.#columns.get(id));
    else if (event.key === ' ') this.#choose(event, id);
    else if (event.key === 'ArrowDown') {
      if (model.lane !== undefined) model.lane = id;
      this.#table.requestUpdate();
      this.#table.focus();
    } else {
      const next = rove(event, ids, id, { axis: 'horizontal', bounded: true });
      return next === undefined ? undefined : this.focus(next);
    }
    event.preventDefault();
  }

  #onFocus(id: string): void {
    this.#current = id;
    this.#table.requestUpdate();
  }

  #renderHeading(id: string, isCurrent: boolean): TemplateResult {
    const { sort, view } = this.#table;
    const { key, label, align = 'start' } = this.#columns.get(id) ?? {};
    return html`
      <div
        class=${align}
        part="header"
        role="columnheader"
        tabindex=${isCurrent ? 0 : -1}
        aria-sort=${sort && sort.key === key ? sort.direction : nothing}
        aria-selected=${view.model.lanes ? this.isSelected(id) : nothing}
        @pointerdown=${(press: PointerEvent) => this.#onPointerDown(press, id)}
        @click=${(event: MouseEvent) => this.#choose(event, id)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, id)}
        @focus=${() => this.#onFocus(id)}
      >
        <span class="words">${label ?? key}</span>
        <span class="sizer" part="column-sizer"></span>
      </div>
    `;
  }

  render(): TemplateResult {
    const { ids } = this.#columns;
    const current = this.#columns.get(this.#current) ? this.#current : ids[0];
    return html`
      <div class="head" role="row" aria-rowindex="1" aria-hidden=${!ids.length || nothing}>
        ${repeat(ids, String, (id) => this.#renderHeading(id, id === current))}
      </div>
    `;
  }
}

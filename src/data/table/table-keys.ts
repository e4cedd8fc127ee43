import { tabStops } from '../../behaviors/keyboard/focus.js';
import { isCommandHeld } from '../../behaviors/keyboard/platform.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { isRtl } from '../../core/tree.js';
import { isBranch } from '../rows/items.js';
import type { ItemView } from '../view/item-view.js';
import { type ViewKeys, gestureOfKey } from '../view/view-keys.js';
import type { CellEditing } from './cell-editing.js';
import type { Columns } from './columns.js';
import type { TableHeader } from './table-header.js';
import type { TableRows } from './table-rows.js';

export interface TableParts {
  view: ItemView;
  columns: Columns;
  header: TableHeader;
  rows: TableRows;
  editing: CellEditing;
  /** Expands or collapses a row for the user. */
  toggle(index: number): void;
}

/** What a table adds to the keys of a list: moving between cells, editing them, and expanding and collapsing. */
export class TableKeys {
  readonly #table: TableParts;

  constructor(table: TableParts) {
    this.#table = table;
  }

  /** Says whether it took the key. */
  down(event: KeyboardEvent, keys: ViewKeys): boolean {
    if (this.#table.view.model.active < 0 || (event.altKey && !event.ctrlKey)) return false;
    return this.#move(event, keys) || this.#edit(event) || this.#selectLine(event);
  }

  /** Gives the keys to a cell of the active row. Before the first, the whole row has them, unless cells are selected. */
  #toColumn(place: number, event: KeyboardEvent, keys: ViewKeys): void {
    const { view, columns } = this.#table;
    const { model, host, shown } = view;
    model.lane = columns.ids[Math.min(model.lanes ? Math.max(0, place) : place, columns.ids.length - 1)];
    if (model.lanes) keys.goTo(model.active, gestureOfKey(event));
    host.requestUpdate();
    host.flush();
    const cell = shown.at(model.active)?.cellIn(model.lane);
    if (cell) view.revealAcross(cell);
  }

  #move(event: KeyboardEvent, keys: ViewKeys): boolean {
    const { view, columns, header, rows, toggle } = this.#table;
    const { model, host } = view;
    const { key } = event;
    const { active, lane } = model;
    const { open, parent } = model.rows.nestingAt(active);
    const step = arrowStep(key, { axis: 'horizontal', rtl: isRtl(host) });
    const inCell = lane !== undefined;
    const isAtTriangle = model.lanes ? lane === rows.nameId && !event.shiftKey : !inCell;
    if (step && isAtTriangle && isBranch(model.rows.at(active)) && open !== step > 0) toggle(active);
    else if (step < 0 && !inCell) {
      if (parent >= 0) keys.goTo(parent, 'replace');
    } else if (step) this.#toColumn((inCell ? columns.ids.indexOf(lane) : -1) + step, event, keys);
    else if (inCell && (key === 'Home' || key === 'End')) {
      // With Control the key goes on to the first or last row. In an outline, that is all it does.
      if (rows.isTree && (event.ctrlKey || event.metaKey)) return false;
      if (event.ctrlKey || event.metaKey) model.act(key === 'Home' ? 0 : model.rows.length - 1, 'move');
      this.#toColumn(key === 'Home' ? 0 : Infinity, event, keys);
      return !!model.lanes || !(event.ctrlKey || event.metaKey);
    } else if (inCell && key === 'ArrowUp' && active === 0 && !event.shiftKey) header.focus(lane);
    else return false;
    return true;
  }

  #edit(event: KeyboardEvent): boolean {
    const { view, editing, rows, toggle } = this.#table;
    const { model, host, shown } = view;
    const { key } = event;
    const { active, lane } = model;
    const kind = editing.kindAt(active, lane);
    if (key === ' ' && kind === 'checkbox' && !event.shiftKey && !isCommandHeld(event)) editing.toggle(active, lane);
    else if ((key === 'Enter' && !isCommandHeld(event)) || key === 'F2') {
      if (lane === undefined) return !host.renamable && editing.start(active, editing.lanesOf(active)[0]);
      if (editing.start(active, lane)) return true;
      if (key === 'Enter' && model.lanes && lane === rows.nameId && isBranch(model.rows.at(active))) {
        toggle(active);
        return true;
      }
      const cell = shown.at(active)?.cellIn(lane);
      const [control] = cell ? tabStops(cell) : [];
      control?.focus();
      return !!control;
    } else return false;
    return true;
  }

  /** Among cells, Control-Space selects the column and Shift-Space the row. */
  #selectLine(event: KeyboardEvent): boolean {
    const { view } = this.#table;
    const { model, host } = view;
    const { lane, active } = model;
    if (event.key !== ' ' || !model.lanes || !host.multiple || lane === undefined) return false;
    if (event.ctrlKey) view.byUser(() => model.actOnLane(lane, 'replace'));
    else if (event.shiftKey) view.byUser(() => model.selectRows([active]));
    return event.ctrlKey || event.shiftKey;
  }
}

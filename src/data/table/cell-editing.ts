import { bubbling, emit } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import type { Mark } from '../rows/rows.js';
import type { Lane } from '../rows/selection.js';
import type { Refuse } from '../view/editing.js';
import type { ItemView } from '../view/item-view.js';
import { editorFor, editorKindOf } from './cell-editors.js';
import type { Column, Columns } from './columns.js';

export interface AquaEditDetail {
  item: unknown;
  /** The column's key. */
  key: string;
  value: unknown;
  /** Keeps the value in the editor, and shows why. Call it during the event. */
  refuse: Refuse;
}

interface Field {
  mark: Mark;
  lane: string;
}

export const isEditable = ({ editable }: Column<unknown>, item: unknown): boolean =>
  typeof editable === 'function' ? editable(item) : !!editable;

/** Editing in a table's cells, and where Return and Tab go from one. */
export class CellEditing {
  readonly #view: ItemView;
  readonly #columns: Columns;

  constructor(view: ItemView, columns: Columns) {
    this.#view = view;
    this.#columns = columns;
  }

  canEdit(index: number, lane: Lane): boolean {
    const { model } = this.#view;
    const column = this.#columns.get(lane);
    return !!column && model.canSelect(index) && isEditable(column, model.rows.at(index));
  }

  /** The columns in which a row can be edited. */
  lanesOf(index: number): string[] {
    return this.#columns.ids.filter((lane) => this.canEdit(index, lane));
  }

  /** What kind of editor a cell has, if any. */
  kindAt(index: number, lane: Lane): Column<unknown>['editor'] {
    const column = this.canEdit(index, lane) ? this.#columns.get(lane) : undefined;
    return column && editorKindOf(column, this.#view.model.rows.at(index));
  }

  /** Says whether the cell can be edited. */
  start(index: number, lane: Lane): boolean {
    const { host, model, editing } = this.#view;
    const column = this.#columns.get(lane);
    if (!column || lane === undefined || !this.canEdit(index, lane)) return false;
    model.lane = lane;
    editing.start(index, {
      lane,
      editor: editorFor(host, column, model.rows.at(index)),
      applies: (item) => {
        const now = this.#columns.get(lane);
        return !!now && isEditable(now, item);
      },
      offer: (item, value, refuse) => {
        const detail: AquaEditDetail = { item, key: column.key, value, refuse };
        return emit(host, 'aqua-edit', detail, { ...bubbling, cancelable: true });
      },
      onward: (event, from) => this.#onward(event, from, lane),
    });
    return true;
  }

  /** Offers the opposite of a checkbox's value. */
  toggle(index: number, lane: Lane): void {
    const { editing } = this.#view;
    const before = editing.current;
    this.start(index, lane);
    // Another editor's refused value may be in the way.
    const editor = editing.current !== before && editing.current?.editor.element;
    if (!isTag(editor, 'aqua-checkbox')) return;
    editor.checked = !editor.checked;
    editing.accept();
  }

  /** Tab edits the next field, and goes round. Return selects the first field of the next row. */
  #onward(event: KeyboardEvent, index: number, lane: string): () => void {
    const view = this.#view;
    const step = event.shiftKey ? -1 : 1;
    const isReturn = event.key === 'Enter';
    const field = isReturn ? this.#inNextRow(index, step, false) : this.#nextField(index, lane, step);
    return () => {
      const { model, viewport } = view;
      const found = field ? model.rows.find(field.mark) : -1;
      if (!field || found < 0) return;
      model.lane = field.lane;
      view.byUser(() => model.act(found, 'replace'));
      if (isReturn) viewport.reveal(model.active);
      else this.start(model.rows.find(field.mark), field.lane);
    };
  }

  #nextField(index: number, from: string, step: number): Field | undefined {
    const lanes = this.lanesOf(index);
    const lane = lanes[lanes.indexOf(from) + step];
    return lane === undefined
      ? this.#inNextRow(index, step, true)
      : { mark: this.#view.model.rows.markAt(index), lane };
  }

  /** The search stops at rows that are still on a server. */
  #inNextRow(from: number, step: number, byTab: boolean): Field | undefined {
    const { rows } = this.#view.model;
    for (let count = 1; count <= rows.length; count++) {
      const unwrapped = from + count * step;
      const index = (unwrapped + rows.length) % rows.length;
      if (rows.isGap(index) || (!byTab && index !== unwrapped)) break;
      const lane = this.lanesOf(index).at(byTab && step < 0 ? -1 : 0);
      if (lane !== undefined) return { mark: rows.markAt(index), lane };
    }
    return undefined;
  }
}

import { tabStops } from '../../behaviors/keyboard/focus.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { isRtl } from '../../core/tree.js';
import { isBranch } from '../rows/items.js';
import type { ItemView } from '../view/item-view.js';
import type { ViewKeys } from '../view/view-keys.js';
import type { TableHeader } from './table-header.js';

/** What a table adds to the keys of a list: moving between cells, and expanding and collapsing. */
export class TableKeys {
  /** The cell that has focus, or -1 while the whole row has. */
  column = -1;
  readonly #view: ItemView;
  readonly #header: TableHeader;
  readonly #expand: (item: unknown, expanded: boolean) => void;

  constructor(view: ItemView, header: TableHeader, expand: (item: unknown, expanded: boolean) => void) {
    this.#view = view;
    this.#header = header;
    this.#expand = expand;
  }

  #toColumn(column: number): void {
    const { host } = this.#view;
    this.column = Math.min(column, this.#header.columns.length - 1);
    host.requestUpdate();
    host.flush();
    const [cell, { scroller }] = [host.find('.focused')?.getBoundingClientRect(), this.#view.viewport];
    const { left, right } = scroller.getBoundingClientRect();
    if (cell) scroller.scrollLeft += Math.min(0, cell.left - left) || Math.max(0, cell.right - right);
  }

  down(event: KeyboardEvent, keys: ViewKeys): boolean {
    const { model, host } = this.#view;
    const { key } = event;
    const item = model.rows[model.active];
    const { open, parent } = model.outline.nestingAt(model.active);
    const step = arrowStep(key, { axis: 'horizontal', rtl: isRtl(host) });
    const inCell = this.column >= 0;
    const control = (key === 'Enter' || key === 'F2') && inCell && tabStops(host.find('.focused') ?? host)[0];
    if (model.active < 0 || event.altKey) return false;
    if (step && !inCell && isBranch(item) && open !== step > 0) this.#expand(item, !open);
    else if (step < 0 && !inCell) {
      if (parent >= 0) keys.goTo(parent, 'replace');
    } else if (step) this.#toColumn(this.column + step);
    else if (inCell && (key === 'Home' || key === 'End')) {
      this.#toColumn(key === 'Home' ? 0 : Infinity);
      // With Control the key also goes on to the first or last row.
      return !event.ctrlKey && !event.metaKey;
    } else if (inCell && key === 'ArrowUp' && model.active === 0) this.#header.focus(this.column);
    else if (control) control.focus();
    else return false;
    return true;
  }
}

import { chordOf } from '../../behaviors/keyboard/chord.js';
import { isCommandHeld } from '../../behaviors/keyboard/platform.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { localeOf } from '../../core/locale.js';
import { isElement } from '../../core/nodes.js';
import { isRtl } from '../../core/tree.js';
import { isDisabled } from '../rows/items.js';
import type { ItemView } from './item-view.js';
import { startRenaming } from './renaming.js';
import type { Gesture } from './view-model.js';

const isPassedOver = (item: unknown): boolean => isElement(item) && isDisabled(item);

const pageSteps: Record<string, number> = { PageUp: -1, PageDown: 1 };

/** What a key that moves does to the selection. */
export function gestureOfKey(event: KeyboardEvent): Gesture {
  return event.shiftKey ? 'extend' : isCommandHeld(event) && event.key.startsWith('Arrow') ? 'move' : 'replace';
}

/** The keys of every view: moving, selecting, type selection, opening and renaming. */
export class ViewKeys {
  readonly #view: ItemView;
  readonly #spatial: boolean;
  readonly #typing = new TypeSelection();

  constructor(view: ItemView, spatial: boolean) {
    this.#view = view;
    this.#spatial = spatial;
  }

  goTo(index: number, gesture: Gesture): void {
    const view = this.#view;
    view.byUser(() => view.model.act(index, view.host.multiple ? gesture : 'replace'));
    // A listener may have changed the rows.
    view.viewport.reveal(view.model.active);
  }

  #destination(event: KeyboardEvent): number | undefined {
    const { model, viewport, layout, host } = this.#view;
    const { key } = event;
    const page = Math.max(1, Math.floor(viewport.area.height / viewport.cell.height) - 1);
    const x = this.#spatial ? arrowStep(key, { axis: 'horizontal', rtl: isRtl(host) }) : 0;
    const y = arrowStep(key, { axis: 'vertical' }) || page * (pageSteps[key] ?? 0);
    if (key === 'Home') return this.#stopFrom(0, 1);
    if (key === 'End') return this.#stopFrom(model.rows.length - 1, -1);
    if (!x && !y) return undefined;
    // The first arrow selects the row that has focus, if nothing is selected yet.
    const first = this.#stopFrom(0, 1);
    const begins = model.selection.isEmpty && model.active === first && model.canSelect(first) && !isCommandHeld(event);
    return model.active < 0 || begins ? first : this.#stopFrom(layout.beside(model.active, { x, y }), y < 0 ? -1 : 1);
  }

  /** As in a `<select>`, the keys pass over dividers and disabled options. At an end they turn back. */
  #stopFrom(index: number, step: number): number {
    const { rows } = this.#view.model;
    for (const by of [step, -step]) {
      let at = index;
      while (isPassedOver(rows.at(at))) at += by;
      if (at >= 0 && at < rows.length) return at;
    }
    return index;
  }

  /** Gives the keys to the first row, if none has them. */
  begin(): void {
    const { model } = this.#view;
    if (model.active < 0 && model.rows.length) model.act(this.#stopFrom(0, 1), 'move');
  }

  /** Of a server's rows, only those at hand are searched. */
  #selectByName(event: KeyboardEvent): void {
    const { model, host, nameOf } = this.#view;
    const { rows } = model;
    const indexes: number[] = [];
    rows.forEach((item, index) => isPassedOver(item) || indexes.push(index));
    const nameAt = (place: number): string => nameOf(rows.at(indexes[place] ?? -1));
    const current = model.selection.isEmpty ? -1 : indexes.indexOf(model.active);
    const found = indexes[this.#typing.find(event, indexes.length, nameAt, current, localeOf(host))];
    if (found !== undefined) this.goTo(found, 'replace');
  }

  /** Says whether it took the key. */
  down(event: KeyboardEvent): boolean {
    const view = this.#view;
    const { model, host } = view;
    const { key, shiftKey, altKey } = event;
    const command = isCommandHeld(event);
    if (!model.rows.length || (altKey && !event.ctrlKey)) return false;
    const destination = this.#destination(event);
    if (destination !== undefined) this.goTo(destination, gestureOfKey(event));
    else if (command && !altKey && chordOf(event).key === 'A' && host.multiple)
      view.byUser(() => (shiftKey ? model.selectRows([]) : model.selectAll()));
    else if (this.#typing.accepts(event)) this.#selectByName(event);
    else if (key === ' ') this.goTo(Math.max(0, model.active), shiftKey ? 'extend' : 'toggle');
    else if (key === 'Enter' && (command || !model.canSelect(model.active))) view.invoke(model.active);
    else if (host.renamable && (key === 'F2' || (key === 'Enter' && model.isSelected(model.active))))
      startRenaming(view);
    else return false;
    return true;
  }
}

import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { chordOf } from '../../behaviors/keyboard/chord.js';
import { localeOf } from '../../core/locale.js';
import { isRtl } from '../../core/tree.js';
import type { ItemView } from './item-view.js';
import type { Gesture } from './view-model.js';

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
    view.viewport.reveal(index);
  }

  #destination(event: KeyboardEvent): number | undefined {
    const { model, viewport, layout, host } = this.#view;
    const { key } = event;
    const page = Math.max(1, Math.floor(viewport.area.height / viewport.cell.height) - 1);
    const x = this.#spatial ? arrowStep(key, { axis: 'horizontal', rtl: isRtl(host) }) : 0;
    const y = arrowStep(key, { axis: 'vertical' }) || page * (+(key === 'PageDown') - +(key === 'PageUp'));
    if (key === 'Home') return 0;
    if (key === 'End') return model.rows.length - 1;
    if (!x && !y) return undefined;
    // The first arrow selects the row that has focus, if nothing is selected yet.
    return model.active < 0 ||
      (model.selection.isEmpty && model.active === 0 && model.canSelect(0) && !isCommandHeld(event))
      ? 0
      : layout.beside(model.active, { x, y });
  }

  /** Says whether it took the key. */
  down(event: KeyboardEvent): boolean {
    const view = this.#view;
    const { model, host } = view;
    const { key, shiftKey, altKey } = event;
    const command = isCommandHeld(event);
    if (!model.rows.length || (altKey && !event.ctrlKey)) return false;
    const destination = this.#destination(event);
    if (destination !== undefined)
      this.goTo(destination, shiftKey ? 'extend' : command && key.startsWith('Arrow') ? 'move' : 'replace');
    else if (command && chordOf(event).key === 'A' && host.multiple) view.byUser(() => model.selectAll());
    else if (this.#typing.accepts(event)) {
      const found = this.#typing.find(
        event,
        model.rows.length,
        (index) => view.nameOf(model.rows[index]),
        model.selection.isEmpty ? -1 : model.active,
        localeOf(host),
      );
      if (found >= 0) this.goTo(found, 'replace');
    } else if (key === ' ') this.goTo(Math.max(0, model.active), shiftKey ? 'extend' : 'toggle');
    else if (key === 'Enter' && (command || !model.canSelect(model.active))) view.invoke(model.active);
    else if (host.renamable && (key === 'F2' || (key === 'Enter' && model.isSelected(model.active)))) {
      view.viewport.reveal(Math.max(0, model.active));
      view.renaming.start();
    } else return false;
    return true;
  }
}

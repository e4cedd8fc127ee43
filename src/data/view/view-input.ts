import { dragSource } from '../../behaviors/drag-drop/drag-source.js';
import { type AquaDropDetail, type Dragged, type Drop, dropTarget } from '../../behaviors/drag-drop/drop-target.js';
import { bubbling, emit, isComposing, listen, originOf } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { isBranch } from '../rows/items.js';
import type { ItemView } from './item-view.js';
import { letTabLeave } from './tab-after-click.js';
import { ViewKeys } from './view-keys.js';
import { ViewPointer } from './view-pointer.js';

export interface InputOptions {
  /** Items lie in two dimensions: a marquee selects them, and Shift-click toggles. */
  spatial?: boolean;
  /** Gets each key first, and says whether it took it. */
  key?(event: KeyboardEvent): boolean;
  /** Whether the view's own items can be dropped on its background, and what that does. */
  arranges?(): boolean;
  arrange?(drop: Drop): void;
}

/** Connects a view to pointer, keys, and drag and drop. */
export class ViewInput {
  readonly keys: ViewKeys;
  readonly pointer: ViewPointer;
  readonly #view: ItemView;
  readonly #options: InputOptions;
  /** Every dragged item asks about the same point. */
  #cached?: { at: Point; index: number };

  constructor(view: ItemView, options: InputOptions = {}) {
    this.#view = view;
    this.#options = options;
    this.keys = new ViewKeys(view, !!options.spatial);
    this.pointer = new ViewPointer(view);
    view.host.addController({ hostUpdated: () => view.host.hasUpdated || this.#attach() });
  }

  #attach(): void {
    const view = this.#view;
    const { host, model } = view;
    const { scroller } = view.viewport;
    listen(scroller, {
      pointerdown: (press) => host.isDisabled || this.pointer.down(press, !!this.#options.spatial),
      click: (event) => !model.canSelect(view.indexOf(event)) && view.invoke(view.indexOf(event)),
      dblclick: (event) => {
        this.pointer.cancelRename();
        if (!host.isDisabled && !this.pointer.isOnControl(event) && model.canSelect(view.indexOf(event)))
          view.invoke(view.indexOf(event));
      },
      focus: () => model.active < 0 && model.rows.length && model.act(0, 'move'),
      keydown: (event) => this.#onKeyDown(event),
      // This comes only if no default button has taken the key.
      keypress: (event) => event.key === 'Enter' && originOf(event) === scroller && view.invoke(model.active),
    });
    letTabLeave(host);
    dragSource(host, {
      canStart: (press) => !host.isDisabled && this.pointer.grabs(press),
      items: () => this.#draggedItems(),
      images: () => [...scroller.querySelectorAll('.selected .name')],
      container: () => host.container,
      ended: (drop) => emit(host, 'aqua-drag-end', { items: drop?.items ?? [], effect: drop?.effect ?? 'none' }),
    });
    dropTarget(host, {
      container: () => host.container,
      accepts: (item, at, dragged) => this.#accepts(item, at, dragged),
      highlight: (at, dragged) => this.#highlight(at, dragged),
      drop: (drop) => this.#drop(drop),
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { scroller } = this.#view.viewport;
    this.pointer.cancelRename();
    if (event.defaultPrevented || isComposing(event) || this.#view.host.isDisabled) return;
    if (originOf(event) === scroller ? this.#options.key?.(event) || this.keys.down(event) : this.#leavesCell(event))
      event.preventDefault();
  }

  #leavesCell(event: KeyboardEvent): boolean {
    const leaves = (event.key === 'Escape' || event.key === 'F2') && this.#view.indexOf(event) >= 0;
    if (leaves) this.#view.viewport.scroller.focus({ preventScroll: true });
    return leaves;
  }

  #draggedItems(): unknown[] {
    const view = this.#view;
    const { touched } = this.pointer;
    this.pointer.touched = -1;
    if (!view.host.draggableItems) return [];
    if (touched >= 0 && !view.model.isSelected(touched)) view.byUser(() => view.model.act(touched, 'replace'));
    view.host.flush();
    return view.model.selectedItems;
  }

  /** The row at a point, if it is a folder that is not itself being dragged, nor inside one that is. */
  #folderAt(at: Point, { items }: Pick<Dragged, 'items'>): number {
    if (this.#cached?.at === at) return this.#cached.index;
    const { viewport, layout, model } = this.#view;
    const index = layout.indexesIn({ ...viewport.toContent(at), width: 1, height: 1 }).at(-1) ?? -1;
    let within = false;
    for (let row = index; row >= 0; row = model.outline.nestingAt(row).parent)
      within ||= items.includes(model.rows[row]);
    this.#cached = { at, index: isBranch(model.rows[index]) && !within ? index : -1 };
    return this.#cached.index;
  }

  #accepts(item: unknown, at: Point, dragged: Dragged): boolean {
    const { host, model } = this.#view;
    const index = this.#folderAt(at, dragged);
    return (
      !host.isDisabled &&
      ((index < 0 && dragged.source === host && !!this.#options.arranges?.()) ||
        !!host.accepts?.(item, model.rows[index]))
    );
  }

  #highlight(at: Point | undefined, dragged: Dragged): void {
    const view = this.#view;
    view.dropIndex = at && this.#folderAt(at, dragged);
    view.host.setState('drop-target', view.dropIndex === -1 && dragged.source !== view.host);
    view.host.requestUpdate();
    if (at && dragged.source === view.host) view.viewport.scrollToward(at, 16);
  }

  #drop(drop: Drop): void {
    const { host, model, viewport, layout } = this.#view;
    const folder = this.#folderAt(drop, drop);
    if (folder < 0 && drop.source === host && drop.effect === 'move' && this.#options.arranges?.())
      return this.#options.arrange?.(drop);
    const { x, y } = viewport.toContent(drop);
    const index =
      layout.indexesIn({ x, y: y + (this.#options.spatial ? 0 : viewport.cell.height / 2), width: 1, height: 1 })[0] ??
      model.rows.length;
    const detail: AquaDropDetail = { ...drop, target: model.rows[folder], index };
    emit(host, 'aqua-drop', detail, bubbling);
  }
}

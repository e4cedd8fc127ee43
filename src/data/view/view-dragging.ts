import { dragSource } from '../../behaviors/drag-drop/drag-source.js';
import { type AquaDropDetail, type Dragged, type Drop, dropTarget } from '../../behaviors/drag-drop/drop-target.js';
import { bubbling, emit } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { isBranch, sameValues } from '../rows/items.js';
import type { Mark } from '../rows/rows.js';
import type { ItemView } from './item-view.js';
import type { ViewPointer } from './view-pointer.js';

export interface DraggingOptions {
  spatial?: boolean;
  /** Whether the view's own items can be dropped on its background, and what that does. */
  arranges?(): boolean;
  arrange?(drop: Drop): void;
}

/** A drag scrolls the view within this many px of an edge. */
const edge = 16;

/** Drags out of a view and drops into it. Both go by key, since the data can change while a drag lasts. */
export class ViewDragging {
  readonly #view: ItemView;
  readonly #options: DraggingOptions;
  /** The items of a drag from here. The drag has this very array, so that it carries them as they are now. */
  #carried?: unknown[];
  /** The folder that a drag was last aimed at, which stays the target until the pointer or the view moves. */
  #aim?: { from: unknown[]; folder?: Mark };

  constructor(view: ItemView, pointer: ViewPointer, options: DraggingOptions) {
    const { host } = view;
    this.#view = view;
    this.#options = options;
    let finger = false;
    view.onNewRows.push(() => this.#followCarried());
    dragSource(host, {
      canStart: (press) => {
        finger = press.pointerType === 'touch';
        return !host.isDisabled && pointer.grabs(press);
      },
      items: () => this.#pickUp(finger ? pointer.pressed : undefined),
      images: () => [...view.shown.content.querySelectorAll('.selected .name')],
      container: () => host.container,
      ended: (drop) => {
        finger = false;
        this.#carried = undefined;
        emit(host, 'aqua-drag-end', { items: drop?.items ?? [], effect: drop?.effect ?? 'none' });
      },
    });
    dropTarget(host, {
      container: () => host.container,
      hover: (at) => host.isDisabled || view.viewport.scrollToward(at, edge),
      accepts: (item, at, dragged) => this.#accepts(item, at, dragged),
      highlight: (at, dragged) => this.#highlight(at, dragged),
      drop: (drop) => this.#drop(drop),
    });
  }

  #pickUp(touched: Mark | undefined): unknown[] {
    const view = this.#view;
    const { host, model, shown } = view;
    // Option-Return in a cell's control is that control's.
    if (!host.draggableItems || (!touched && shown.attention.focused)) return [];
    const index = touched ? model.rows.find(touched) : -1;
    if (index >= 0 && !model.isSelected(index)) view.byUser(() => model.act(index, 'replace'));
    host.flush();
    return (this.#carried = model.selectedItems);
  }

  #followCarried(): void {
    const { rows, keyOf } = this.#view.model;
    const carried = this.#carried;
    if (!carried?.length) return;
    const gone = Symbol();
    // What is not among a server's rows may only be out of the cache.
    const now = new Map(carried.map((item) => [keyOf(item), rows.isPartial ? item : gone]));
    rows.forEach((item) => now.has(keyOf(item)) && now.set(keyOf(item), item));
    carried.length = 0;
    for (const item of now.values()) if (item !== gone) carried.push(item);
  }

  /** The row at a point, if it is a folder that is not itself being dragged, nor inside one that is. */
  #folderAt(at: Point, { items, source, container }: Dragged): Mark | undefined {
    const { model, viewport, host } = this.#view;
    const { rows, keyOf } = model;
    const from = [at.x, at.y, viewport.position, items];
    if (this.#aim && sameValues(from, this.#aim.from)) return this.#aim.folder;
    const index = this.#view.indexAt(at);
    // Another container's keys may be like ours by chance.
    const identity = source === host || container === host.container ? keyOf : (item: unknown): unknown => item;
    const dragged = new Set(items.map(identity));
    let isWithin = false;
    for (let row = index; row >= 0; row = rows.nestingAt(row).parent) isWithin ||= dragged.has(identity(rows.at(row)));
    this.#aim = { from, folder: isBranch(rows.at(index)) && !isWithin ? rows.markAt(index) : undefined };
    return this.#aim.folder;
  }

  #accepts(item: unknown, at: Point, dragged: Dragged): boolean {
    const { host, model } = this.#view;
    const folder = this.#folderAt(at, dragged);
    if (host.isDisabled) return false;
    if (!folder) return (dragged.source === host && !!this.#options.arranges?.()) || !!host.accepts?.(item, undefined);
    // Every dragged item asks, so the place is kept for the next.
    folder.index = model.rows.find(folder);
    const target = model.rows.at(folder.index);
    return isBranch(target) && !!host.accepts?.(item, target);
  }

  #highlight(at: Point | undefined, dragged: Dragged): void {
    const view = this.#view;
    const folder = at && this.#folderAt(at, dragged);
    view.host.setState('drop-target', !!at && !folder && dragged.source !== view.host);
    if (folder?.key !== view.dropMark?.key) view.host.requestUpdate();
    view.dropMark = folder;
  }

  #drop(drop: Drop): void {
    const view = this.#view;
    const { host, model, viewport } = view;
    const folder = this.#aim?.folder;
    if (!folder && drop.source === host && drop.effect === 'move' && this.#options.arranges?.())
      return this.#options.arrange?.(drop);
    const before = view.indexAt(drop, this.#options.spatial ? 0 : viewport.cell.height / 2);
    const target = folder && model.rows.at(folder.index);
    const detail: AquaDropDetail = {
      ...drop,
      items: [...drop.items],
      target,
      index: before < 0 ? model.rows.length : before,
    };
    emit(host, 'aqua-drop', detail, bubbling);
  }
}

import { isCommandHeld } from '../../behaviors/keyboard/platform.js';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { isCaptured } from '../../behaviors/pointer/gesture.js';
import { originOf } from '../../core/events.js';
import { type Box, type Point, clamp } from '../../core/geometry.js';
import { isElement } from '../../core/nodes.js';
import { isDivider } from '../rows/items.js';
import type { Mark } from '../rows/rows.js';
import type { Lane, Selection } from '../rows/selection.js';
import type { ItemView } from './item-view.js';
import { startRenaming } from './renaming.js';
import type { Gesture } from './view-model.js';

export interface PointerOptions {
  /** Items lie in two dimensions: a marquee selects them, and Shift-click toggles. */
  spatial?: boolean;
  /** The column that a press at a point gives the keys to. */
  laneAt?(point: Point): Lane;
  /** Starts editing a cell, and says whether it can be edited. */
  edit?(index: number, lane: Lane): boolean;
}

const controls =
  'a[href],button,input,select,textarea,label,summary,audio,video,[tabindex],[contenteditable],[popover],.triangle,.head';
const renameDelay = 600;
const threshold = 3;

/** What a click does to the selection. */
export function gestureOfClick(event: MouseEvent | KeyboardEvent, spatial = false): Gesture {
  return isCommandHeld(event) || (event.shiftKey && spatial) ? 'toggle' : event.shiftKey ? 'extend' : 'replace';
}

/** Clicks and sweeps in every view. A finger selects by tap, since its drag scrolls. */
export class ViewPointer {
  /** The row of the latest press. A finger's is selected if a drag begins. */
  pressed?: Mark;
  readonly #view: ItemView;
  readonly #options: PointerOptions;
  #pressedBefore?: Mark;
  #renameTimer?: number;

  constructor(view: ItemView, options: PointerOptions) {
    this.#view = view;
    this.#options = options;
    view.host.addController({ hostDisconnected: () => this.cancelRename() });
  }

  cancelRename(): void {
    clearTimeout(this.#renameTimer);
  }

  /** Whether an event is on something in the view that matches. */
  isOn(event: Event, selector: string): boolean {
    const path = event.composedPath();
    const inside = path.slice(0, Math.max(0, path.indexOf(this.#view.scroller)));
    return inside.some((node) => isElement(node) && node.matches(selector));
  }

  /** Whether a press is on something in a cell, or in the header, that takes it for itself. */
  isOnControl(event: Event): boolean {
    return this.isOn(event, controls);
  }

  /** Whether a press would drag items rather than sweep over them: it is on a name. */
  grabs(press: PointerEvent): boolean {
    const { host, shown } = this.#view;
    return host.draggableItems && !!shown.on(press) && this.isOn(press, '.name') && !this.isOnControl(press);
  }

  down(press: PointerEvent): void {
    const view = this.#view;
    const { model, host } = view;
    const index = view.indexOf(press);
    const mark = index < 0 ? undefined : model.rows.markAt(index);
    const lane = this.#options.laneAt?.(press);
    const gesture = host.multiple ? gestureOfClick(press, this.#options.spatial) : 'replace';
    const wasSelected = index >= 0 && model.isSelected(index, model.lanes && lane);
    this.cancelRename();
    [this.#pressedBefore, this.pressed] = [this.pressed, mark];
    if (this.isOnControl(press) || isCaptured(press) || isDivider(model.rows.at(index))) return;
    const select = (): void => view.byUser(() => this.#select(mark, lane, gesture));
    if (press.button) return wasSelected ? undefined : select();
    const isOnName = originOf(press).matches('.words,.tail');
    const isCurrent = wasSelected && index === model.active && gesture === 'replace' && host.matches(':focus-within');
    const again = isCurrent && (isOnName || (lane !== undefined && lane === model.lane));
    const click = (): void => {
      const before = model.selection;
      select();
      if (again && mark && before.equals(model.selection))
        this.#renameTimer = setTimeout(() => this.#editAgain(mark, lane, isOnName), renameDelay);
    };
    if (press.pointerType === 'touch' || (wasSelected && (this.grabs(press) || (again && isOnName)))) {
      // The selection stays for now, so that all of it can be dragged.
      const stop = startDrag(press, { threshold, begin: () => stop(), move: () => {}, click }, host);
      return;
    }
    const base = gesture === 'replace' ? undefined : model.selection;
    select();
    if (this.#options.spatial && !mark && host.multiple) this.#dragMarquee(press, base);
    else if (!this.#options.spatial && mark && !this.grabs(press)) this.#sweep(press, again ? click : undefined);
  }

  /** Opens an item or edits its cell, unless the rows moved between the two clicks. */
  doubleClick(event: MouseEvent): void {
    const { model } = this.#view;
    const index = this.#view.indexOf(event);
    const isOneRow = this.pressed?.key === this.#pressedBefore?.key && model.rows.keyAt(index) === this.pressed?.key;
    this.cancelRename();
    if (this.isOnControl(event) || !model.canSelect(index) || !isOneRow) return;
    if (!this.#options.edit?.(index, this.#options.laneAt?.(event))) this.#view.invoke(index);
  }

  #select(mark: Mark | undefined, lane: Lane, gesture: Gesture): void {
    const { model } = this.#view;
    const index = mark ? model.rows.find(mark) : -1;
    if (!mark && gesture === 'replace') model.selectRows([]);
    if (index < 0) return;
    model.lane = lane;
    model.act(index, gesture);
  }

  /** A second, slow click. */
  #editAgain(mark: Mark, lane: Lane, isOnName: boolean): void {
    const view = this.#view;
    const index = view.model.rows.find(mark);
    if (index < 0 || !view.host.matches(':focus-within') || this.#options.edit?.(index, lane)) return;
    if (isOnName && view.host.renamable) startRenaming(view, index);
  }

  /** Calls `follow` when the pointer moves, and when the view scrolls under it. New data alone changes nothing. */
  #track(press: PointerEvent, follow: (pointer: Point) => void, end?: () => void, click?: () => void): void {
    const { viewport, scroller } = this.#view;
    let frame = 0;
    const step = (pointer: Point, last?: string): void => {
      viewport.scrollToward(pointer);
      const now = viewport.position;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => step(pointer, now));
      if (now !== last) follow(pointer);
    };
    const stop = (): void => {
      cancelAnimationFrame(frame);
      end?.();
    };
    startDrag(press, { threshold, move: (_, event) => step(event), end: stop, click }, scroller);
  }

  #sweep(press: PointerEvent, click?: () => void): void {
    const view = this.#view;
    const { model, viewport, host } = view;
    const follow = (pointer: Point): void => {
      const row = clamp(Math.floor(viewport.toContent(pointer).y / viewport.cell.height), 0, model.rows.length - 1);
      const lane = model.lanes ? this.#options.laneAt?.(pointer) : model.lane;
      if (!model.rows.length || (row === model.active && lane === model.lane)) return;
      model.lane = lane;
      view.byUser(() => model.act(row, host.multiple ? 'extend' : 'replace'));
    };
    this.#track(press, follow, undefined, click);
  }

  #dragMarquee(press: PointerEvent, base: Selection | undefined): void {
    const view = this.#view;
    const { model, viewport, host, shown } = view;
    const start = viewport.toContent(press);
    const { shifted } = viewport;
    const marquee = Object.assign(host.ownerDocument.createElement('div'), { className: 'marquee' });
    const follow = (pointer: Point): void => {
      const box = boxBetween({ x: start.x, y: start.y + viewport.shifted - shifted }, viewport.toContent(pointer));
      const { x, y, width, height } = box;
      marquee.style.cssText = `top:${viewport.topFor(y)}px;inset-inline-start:${x}px;width:${width}px;height:${height}px`;
      if (!marquee.isConnected) shown.content.append(marquee);
      view.byUser(() => model.selectRows(view.layout.indexesIn(box), base));
    };
    this.#track(press, follow, () => marquee.remove());
  }
}

function boxBetween(a: Point, b: Point): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
}

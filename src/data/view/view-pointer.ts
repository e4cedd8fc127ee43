import { startDrag } from '../../behaviors/pointer/drag.js';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { originOf } from '../../core/events.js';
import { type Box, type Point, clamp } from '../../core/geometry.js';
import type { ItemView } from './item-view.js';
import type { Gesture } from './view-model.js';

const controls = 'a[href],button,input,select,textarea,[tabindex],[contenteditable],.triangle,.head';
const renameDelay = 600;

/** Clicks and sweeps in every view. A finger selects by tap, since its drag scrolls. */
export class ViewPointer {
  /** The rectangle being dragged in an icon view, in the content's coordinates. */
  marquee?: Box;
  /** The row under a finger, which is selected if a drag begins. */
  touched = -1;
  readonly #view: ItemView;
  #renameTimer?: number;

  constructor(view: ItemView) {
    this.#view = view;
    view.host.addController({ hostDisconnected: () => this.cancelRename() });
  }

  cancelRename(): void {
    clearTimeout(this.#renameTimer);
  }

  /** Whether a press is on something in a cell, or in the header, that takes it for itself. */
  isOnControl(event: Event): boolean {
    const path = event.composedPath() as Element[];
    return path.slice(0, path.indexOf(this.#view.viewport.scroller)).some((node) => node.matches?.(controls));
  }

  /** Whether a press would drag items rather than sweep over them: it is on a name. */
  grabs(press: PointerEvent): boolean {
    const view = this.#view;
    const onName = press.composedPath().some((node) => (node as Element).matches?.('.name'));
    return view.host.draggableItems && view.indexOf(press) >= 0 && onName && !this.isOnControl(press);
  }

  #gestureOf(event: MouseEvent, spatial: boolean): Gesture {
    if (!this.#view.host.multiple) return 'replace';
    return isCommandHeld(event) || (event.shiftKey && spatial) ? 'toggle' : event.shiftKey ? 'extend' : 'replace';
  }

  down(press: PointerEvent, spatial: boolean): void {
    const view = this.#view;
    const { model } = view;
    const index = view.indexOf(press);
    const gesture = this.#gestureOf(press, spatial);
    const wasSelected = index >= 0 && model.isSelected(index);
    const before = model.selection;
    const select = (): void =>
      view.byUser(() => (index < 0 ? gesture === 'replace' && model.selectRows([]) : model.act(index, gesture)));
    this.cancelRename();
    if (this.isOnControl(press)) return;
    if (press.button) return wasSelected ? undefined : select();
    const again =
      wasSelected &&
      index === model.active &&
      gesture === 'replace' &&
      originOf(press).matches('.words,.tail') &&
      view.host.matches(':focus-within');
    const click = (): void => {
      select();
      if (again && view.host.renamable && before.equals(model.selection))
        this.#renameTimer = setTimeout(() => view.renaming.start(), renameDelay);
    };
    if (press.pointerType === 'touch' || (wasSelected && (this.grabs(press) || again))) {
      // The selection stays for now, so that all of it can be dragged.
      const stop = startDrag(press, { threshold: 3, begin: () => stop(), move: () => {}, click }, view.host);
      if (press.pointerType === 'touch') this.touched = index;
    } else if (this.grabs(press)) select();
    else view.byUser(() => this.#sweep(press, index, gesture, spatial));
  }

  #sweep(press: PointerEvent, index: number, gesture: Gesture, spatial: boolean): void {
    const view = this.#view;
    const { model, viewport, host } = view;
    const base = gesture === 'replace' ? undefined : model.selection;
    const from = viewport.toContent(press);
    let pointer: Point = press;
    let frame = 0;
    if (index >= 0) model.act(index, gesture);
    else if (!base) model.selectRows([]);
    if (spatial && (index >= 0 || !host.multiple)) return;
    const follow = (): void => {
      viewport.scrollToward(pointer);
      const to = viewport.toContent(pointer);
      const row = clamp(Math.floor(to.y / viewport.cell.height), 0, model.rows.length - 1);
      if (spatial) {
        this.marquee = {
          x: Math.min(from.x, to.x),
          y: Math.min(from.y, to.y),
          width: Math.abs(to.x - from.x),
          height: Math.abs(to.y - from.y),
        };
        view.byUser(() => model.selectRows(view.layout.indexesIn(this.marquee as Box), base));
      } else if (index >= 0 && row !== model.active)
        view.byUser(() => model.act(row, host.multiple ? 'extend' : 'replace'));
      frame = requestAnimationFrame(follow);
    };
    startDrag(
      press,
      {
        threshold: 3,
        move: (_, event) => {
          pointer = event;
          cancelAnimationFrame(frame);
          follow();
        },
        end: () => {
          cancelAnimationFrame(frame);
          this.marquee = undefined;
          host.requestUpdate();
        },
      },
      viewport.scroller,
    );
  }
}

import { boxIn, pointIn, viewportBox } from '../../core/coordinates.js';
import type { Box, Point } from '../../core/geometry.js';
import { startDrag } from './drag.js';

const threshold = 5;

/** A copy of a list with one item at another place. */
export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(Math.max(0, to), 0, ...items.slice(from, from + 1));
}

/** How many of the boxes, which stand in a line, come before a point. */
export function placeAmong(boxes: readonly Box[], point: Point, axis: 'x' | 'y', reversed = false): number {
  const middle = (box: Box): number => (axis === 'x' ? box.x + box.width / 2 : box.y + box.height / 2);
  return boxes.filter((box) => middle(box) < point[axis] !== reversed).length;
}

export interface Reordering {
  /** The elements in the line, in their present order. */
  elements(): Element[];
  /** What tells them apart, in the same order, so that the drag keeps its item when the line changes. */
  keys?(): unknown[];
  axis: 'x' | 'y';
  reversed?: boolean;
  move(from: number, to: number): void;
  done(): void;
  click?(): void;
}

/** Lets a press drag the element at `index` along its line, which makes way as it goes. Escape puts it back. */
export function dragToReorder(press: PointerEvent, index: number, line: Reordering, handle: Element): () => void {
  const key = line.keys?.()[index];
  let last = index;
  let hasMoved = false;
  const place = (): number => line.keys?.().indexOf(key) ?? last;
  const moveTo = (to: number): void => {
    const from = place();
    if (from < 0 || from === to) return;
    hasMoved = true;
    last = to;
    line.move(from, to);
  };
  const follow = (event: PointerEvent): void => {
    const others = line.elements().toSpliced(place(), 1);
    const boxes = others.map((element) => boxIn(handle, viewportBox(element)));
    moveTo(placeAmong(boxes, pointIn(handle, event), line.axis, line.reversed));
  };
  const end = (cancelled: boolean): void => {
    if (!hasMoved || place() < 0) return;
    if (cancelled) moveTo(Math.min(index, line.elements().length - 1));
    else if (place() !== index) line.done();
  };
  return startDrag(press, { threshold, move: (_, event) => follow(event), end, click: line.click }, handle);
}

import type { Point } from '../../core/geometry.js';
import { startDrag } from './drag.js';

/** A copy of a list with one item at another place. */
export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  const rest = items.toSpliced(from, 1);
  return rest.toSpliced(Math.max(0, to), 0, items[from] as Item);
}

/** How many of the boxes, which stand in a line, come before a point. */
export function placeAmong(boxes: readonly DOMRect[], point: Point, axis: 'x' | 'y', reversed = false): number {
  const middle = (box: DOMRect): number => (axis === 'x' ? box.x + box.width / 2 : box.y + box.height / 2);
  return boxes.filter((box) => middle(box) < point[axis] !== reversed).length;
}

export interface Reordering {
  /** The elements in the line, in their present order. */
  elements(): Element[];
  axis: 'x' | 'y';
  reversed?: boolean;
  move(from: number, to: number): void;
  done(): void;
  click?(): void;
}

/** Lets a press drag the element at `index` along its line, which makes way as it goes. Escape puts it back. */
export function dragToReorder(press: PointerEvent, index: number, line: Reordering, handle: Element): () => void {
  let at = index;
  const moveTo = (to: number): void => {
    if (to !== at) line.move(at, (at = to));
  };
  return startDrag(
    press,
    {
      threshold: 5,
      move: (_, event) => {
        const others = line.elements().toSpliced(at, 1);
        moveTo(
          placeAmong(
            others.map((element) => element.getBoundingClientRect()),
            event,
            line.axis,
            line.reversed,
          ),
        );
      },
      end: (cancelled) => (cancelled ? moveTo(index) : at !== index && line.done()),
      click: line.click,
    },
    handle,
  );
}

import { offsetsIn } from '../../core/coordinates.js';
import { consume, listen } from '../../core/events.js';
import { type Point, distance } from '../../core/geometry.js';
import { isElement } from '../../core/nodes.js';
import { windowOf } from '../../core/tree.js';
import { type Ending, capture, entersFrame, followGesture, pressedElement } from './gesture.js';

export interface Drag {
  /** How far the pointer must go before the drag begins. */
  threshold?: number;
  /** It goes on when the handle is no longer drawn, as what is carried away may not be. */
  outlastsHiding?: boolean;
  begin?(event: PointerEvent): void;
  /** `offset` is how far the pointer has gone, in the handle's own pixels. */
  move(offset: Point, event: PointerEvent): void;
  /**
   * After a drag that began. Escape, or losing the pointer or the handle, cancels it. When the handle is disabled or
   * covered, the drag ends where it is, with no `release`.
   */
  end?(cancelled: boolean, release?: PointerEvent): void;
  /** After a press that never became a drag. */
  click?(event: PointerEvent): void;
}

/** Drops the click that ends the present press, wherever it lands. */
export function swallowClick(view: Window): void {
  const stop = listen(
    view,
    {
      click: (event) => {
        if (!event.isTrusted) return;
        consume(event);
        stop();
      },
      pointerdown: () => stop(),
      keydown: () => stop(),
    },
    true,
  );
}

/** Whether a press is on something that the page has made `draggable`, inside the element that heard it. */
export function isOnDraggable(press: Event): boolean {
  const path = press.composedPath();
  const inside = path.slice(
    0,
    path.findIndex((node) => node === press.currentTarget),
  );
  return inside.some((node) => isElement(node) && node.matches('[draggable=true i]'));
}

/** Follows a drag from `press`. The pointer is captured, so it goes on over iframes and outside the window. */
export function startDrag(press: PointerEvent, drag: Drag, handle: Element = pressedElement(press)): () => void {
  const view = windowOf(handle);
  const ownOffset = offsetsIn(handle);
  const leftToPage = isOnDraggable(press);
  let began = false;
  const begin = (event: PointerEvent): void => {
    began = true;
    capture(handle, event);
    drag.begin?.(event);
  };
  const move = (event: PointerEvent): void => {
    if (leftToPage) return;
    if (!began && (distance(press, event) >= (drag.threshold ?? 0) || entersFrame(event))) begin(event);
    if (began) drag.move(ownOffset({ x: event.x - press.x, y: event.y - press.y }), event);
  };
  const end = (ending: Ending | 'escaped', release?: PointerEvent): void => {
    stop();
    if (began && drag.threshold) swallowClick(view);
    if (began) drag.end?.(ending !== 'released' && ending !== 'blocked', release);
    else if (release) drag.click?.(release);
  };
  const gesture = followGesture(press, handle, { move, end, outlastsHiding: drag.outlastsHiding });
  const stopListening = listen(
    view,
    {
      keydown: (event) => {
        if (event.key !== 'Escape' || !began) return;
        consume(event);
        end('escaped');
      },
      dragstart: (event) => (leftToPage ? end('lost') : event.preventDefault()),
      selectstart: (event) => event.preventDefault(),
    },
    true,
  );
  const stop = (): void => {
    gesture.stop();
    stopListening();
  };
  if (!drag.threshold && !leftToPage) begin(press);
  return stop;
}

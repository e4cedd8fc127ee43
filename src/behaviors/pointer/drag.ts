import { offsetsIn } from '../../core/coordinates.js';
import { consume, listen } from '../../core/events.js';
import { type Point, between, distance } from '../../core/geometry.js';
import { isElement } from '../../core/nodes.js';
import { windowOf } from '../../core/tree.js';
import { type Ending, type Gesture, capture, entersFrame, followGesture } from './gesture.js';
import { pressedElement } from './press.js';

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

const refuse = (event: Event): void => event.preventDefault();

/**
 * Follows a drag that has begun, and gives its offsets in the viewport's pixels. The pointer is captured, so it goes on
 * over iframes and outside the window.
 */
export function followDrag(
  press: PointerEvent,
  drag: Omit<Drag, 'threshold' | 'begin' | 'click'>,
  handle: Element,
): () => void {
  const end = (ending: Ending, release?: PointerEvent): void => {
    stop();
    drag.end?.(ending !== 'released' && ending !== 'blocked', release);
  };
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    consume(event);
    end('lost');
  };
  const move = (event: PointerEvent): void => drag.move(between(press, event), event);
  const { stop } = followGesture(
    press,
    handle,
    { ...drag, move, end },
    { keydown, dragstart: refuse, selectstart: refuse },
  );
  capture(handle, press);
  return stop;
}

/** Follows a drag from `press`, unless the page has one of its own there. Returns the function that stops following. */
export function startDrag(press: PointerEvent, drag: Drag, handle: Element = pressedElement(press)): () => void {
  const { threshold = 0 } = drag;
  const ownOffset = offsetsIn(handle);
  const leftToPage = isOnDraggable(press);
  let stopFollowing: (() => void) | undefined;
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    stopFollowing?.();
  };
  const move: Drag['move'] = (offset, event) => drag.move(ownOffset(offset), event);
  const end: Drag['end'] = (cancelled, release) => {
    if (threshold) swallowClick(windowOf(handle));
    drag.end?.(cancelled, release);
  };
  const begin = (event: PointerEvent): void => {
    stopFollowing?.();
    stopFollowing = followDrag(press, { ...drag, move, end }, handle);
    drag.begin?.(event);
    if (!stopped && event !== press) move(between(press, event), event);
  };
  const waiting: Gesture = {
    move: (event) => !leftToPage && (distance(press, event) >= threshold || entersFrame(event)) && begin(event),
    end: (_, release) => release && drag.click?.(release),
  };
  if (threshold || leftToPage) {
    stopFollowing = followGesture(press, handle, waiting, {
      dragstart: leftToPage ? stop : refuse,
      selectstart: refuse,
    }).stop;
  } else begin(press);
  return stop;
}

import { offsetsIn } from '../../core/coordinates.js';
import { consume, listen } from '../../core/events.js';
import { type Point, distance } from '../../core/geometry.js';
import { windowOf } from '../../core/tree.js';

export interface Drag {
  /** How far the pointer must go before the drag begins. */
  threshold?: number;
  begin?(event: PointerEvent): void;
  /** `offset` is how far the pointer has gone, in the handle's own pixels. */
  move(offset: Point, event: PointerEvent): void;
  /** After a drag that began. Escape, or losing the pointer, cancels it. */
  end?(cancelled: boolean, event: Event): void;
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

/** Follows a drag from `press`. The pointer is captured, so it goes on over iframes and outside the window. */
export function startDrag(press: PointerEvent, drag: Drag, handle = press.currentTarget as Element): () => void {
  const view = windowOf(handle);
  const ownOffset = offsetsIn(handle);
  let began = false;
  const begin = (event: PointerEvent): void => {
    began = true;
    if (handle.isConnected && event.isTrusted) handle.setPointerCapture(press.pointerId);
    drag.begin?.(event);
  };
  const finish = (cancelled: boolean, event: Event): void => {
    stop();
    if (began && drag.threshold) swallowClick(view);
    if (began) drag.end?.(cancelled, event);
    else if (!cancelled) drag.click?.(event as PointerEvent);
  };
  const stop = listen(
    view,
    {
      pointermove: (event) => {
        if (event.pointerId !== press.pointerId) return;
        if (!event.buttons || !handle.isConnected) return finish(true, event);
        if (!began && distance(press, event) >= (drag.threshold ?? 0)) begin(event);
        if (began) drag.move(ownOffset({ x: event.x - press.x, y: event.y - press.y }), event);
      },
      pointerup: (event) => event.pointerId === press.pointerId && finish(false, event),
      pointercancel: (event) => event.pointerId === press.pointerId && finish(true, event),
      keydown: (event) => {
        if (event.key !== 'Escape' || !began) return;
        consume(event);
        finish(true, event);
      },
      dragstart: (event) => event.preventDefault(),
      selectstart: (event) => event.preventDefault(),
    },
    true,
  );
  if (!drag.threshold) begin(press);
  return stop;
}

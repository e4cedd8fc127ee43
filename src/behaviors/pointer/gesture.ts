import { type Listeners, listen, originOf } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';
import { type Interruption, interruptionsOf } from './interruption.js';

/** `lost`: the browser took the pointer, or its release was never heard. */
export type Ending = 'released' | 'lost' | Interruption;

export interface Gesture {
  outlastsHiding?: boolean;
  /** The pointer has moved. Over a frame, this comes once, as it enters. */
  move(event: PointerEvent): void;
  end(ending: Ending, release?: PointerEvent): void;
}

export interface Following {
  /** Ends the gesture if its element is out of reach. For a timer, which can fall between two frames. */
  goesOn(): boolean;
  /** Stops following, without a call to `end`. */
  stop(): void;
}

/**
 * Follows one pointer from a press on `element` to the end. Every repeat, long press and drag rests on this.
 * The `others` listen on the window for as long.
 */
export function followGesture(press: PointerEvent, element: Element, gesture: Gesture, others?: Listeners): Following {
  const view = windowOf(element);
  const interruption = interruptionsOf(element, gesture.outlastsHiding);
  let interrupted: Interruption | undefined;
  const stop = (): void => {
    view.cancelAnimationFrame(frame);
    stopListening();
  };
  const end = (ending: Ending, release?: PointerEvent): void => {
    stop();
    gesture.end(ending, release);
  };
  const goesOn = (): boolean => {
    interrupted ??= interruption();
    if (interrupted) end(interrupted);
    return !interrupted;
  };
  // No event tells of every interruption, so each frame looks.
  const watch = (): void => {
    frame = view.requestAnimationFrame(watch);
    goesOn();
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    if (event.type === 'pointerup') {
      if (goesOn()) end('released', event);
    } else if (event.type === 'pointercancel' || !event.buttons) end('lost');
    else if (goesOn()) gesture.move(event);
  };
  let frame = view.requestAnimationFrame(watch);
  const stopListening = listen(
    view,
    {
      ...others,
      pointermove: onPointer,
      pointerover: (event) => entersFrame(event) && onPointer(event),
      pointerup: onPointer,
      pointercancel: onPointer,
      // A dialog that opens on the press has the focus only until the press takes it away.
      focusin: () => (interrupted ??= interruption()),
    },
    true,
  );
  return { goesOn, stop };
}

/** A frame keeps the pointer's events to itself, the release too, unless the pointer is captured. */
export function entersFrame(event: PointerEvent): boolean {
  return originOf(event).matches('iframe,object,embed');
}

const captured = /* @__PURE__ */ new WeakSet<Event>();

/** Whether a press has already begun a drag or a repeat. */
export const isCaptured = (press: PointerEvent): boolean => captured.has(press);

/** Keeps a pressed pointer's events coming, over frames and outside the window. */
export function capture(element: Element, event: PointerEvent): void {
  captured.add(event);
  // A pointer that a script made up cannot be captured.
  if (element.isConnected && event.isTrusted) element.setPointerCapture(event.pointerId);
}

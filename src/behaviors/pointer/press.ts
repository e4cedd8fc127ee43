import { listen } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';
import { entersFrame, followGesture, pressedElement } from './gesture.js';

/**
 * Follows a press that began on `event.currentTarget`, calling `report` as the pointer leaves and returns and when
 * the press ends. `:active` cannot do this: it stays on while the pointer is away.
 */
export function trackPress(press: PointerEvent, report: (pressed: boolean) => void): void {
  if (press.button) return;
  const target = pressedElement(press);
  const end = (): void => {
    stop();
    stopListening();
    report(false);
  };
  // Capturing the pointer would make a click of a release anywhere, so a frame ends the press.
  const { stop } = followGesture(press, target, {
    move: (event) => (entersFrame(event) ? end() : report(event.composedPath().includes(target))),
    end,
  });
  const stopListening = listen(windowOf(target), { dragstart: end, contextmenu: end }, true);
  report(true);
}

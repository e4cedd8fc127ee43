import { listen } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';

/** The element whose listener is hearing a press. */
export const pressedElement = (press: PointerEvent): HTMLElement => press.currentTarget as HTMLElement;

/**
 * Follows a press that began on `event.currentTarget`, calling `report` as the pointer leaves and returns and when
 * the press ends. `:active` cannot do this: it stays on while the pointer is away.
 */
export function trackPress(press: PointerEvent, report: (pressed: boolean) => void): void {
  if (press.button) return;
  const target = pressedElement(press);
  const end = (): void => {
    stop();
    report(false);
  };
  const follow = (event: PointerEvent): void =>
    event.buttons && !target.matches(':disabled') ? report(event.composedPath().includes(target)) : end();
  // Of a pointer that goes onto a frame, or of a dialog that comes under it, only `pointerover` tells.
  const stop = listen(
    windowOf(target),
    { pointermove: follow, pointerover: follow, pointerup: end, pointercancel: end, dragstart: end, contextmenu: end },
    true,
  );
  report(true);
}

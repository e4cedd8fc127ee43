import { listen } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';

/**
 * Follows a press that began on `event.currentTarget`, calling `report` as the pointer leaves and returns and when
 * the press ends. `:active` cannot do this: it stays on while the pointer is away.
 */
export function trackPress(event: PointerEvent, report: (pressed: boolean, ended: boolean) => void): void {
  if (event.button) return;
  const target = event.currentTarget as Element;
  const end = (): void => {
    stop();
    report(false, true);
  };
  const stop = listen(
    windowOf(target),
    {
      pointermove: (move) => (move.buttons ? report(move.composedPath().includes(target), false) : end()),
      pointerup: end,
      pointercancel: end,
      dragstart: end,
      contextmenu: end,
    },
    true,
  );
  report(true, false);
}

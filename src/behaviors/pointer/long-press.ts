import { listen, originOf } from '../../core/events.js';
import { distance } from '../../core/geometry.js';
import { windowOf } from '../../core/tree.js';

export const longPressTime = 500;
const slack = 8;

/** Calls `held` if a press stays where it is for the length of a double-click. */
export function onLongPress(press: PointerEvent, held: () => void): void {
  if (press.button) return;
  const target = originOf(press);
  const cancel = (): void => {
    clearTimeout(timer);
    stop();
  };
  const timer = setTimeout(() => {
    stop();
    if (target.isConnected) held();
  }, longPressTime);
  const stop = listen(
    windowOf(target),
    { pointermove: (event) => distance(press, event) > slack && cancel(), pointerup: cancel, pointercancel: cancel },
    true,
  );
}

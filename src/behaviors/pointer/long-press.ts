import { originOf } from '../../core/events.js';
import { distance } from '../../core/geometry.js';
import { entersFrame, followGesture } from './gesture.js';

export const longPressTime = 500;
const slack = 8;

/** Calls `held` if a press stays where it is for the length of a double-click. */
export function onLongPress(press: PointerEvent, held: () => void): void {
  if (press.button) return;
  const end = (): void => {
    clearTimeout(timer);
    gesture.stop();
  };
  const gesture = followGesture(press, originOf(press), {
    move: (event) => (distance(press, event) > slack || entersFrame(event)) && end(),
    end,
  });
  const timer = setTimeout(() => {
    if (!gesture.goesOn()) return;
    end();
    held();
  }, longPressTime);
}

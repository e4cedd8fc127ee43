import { rootOf } from '../../core/tree.js';
import { capture, followGesture } from './gesture.js';
import { pressedElement } from './press.js';

const firstDelay = 400;

/** Acts at once, and then again and again while the press stays on its target. */
export function repeatWhilePressed(press: PointerEvent, act: () => void, done?: () => void, interval = 70): void {
  if (press.button) return;
  const target = pressedElement(press);
  let over = true;
  let timer: number;
  const end = (): void => {
    gesture.stop();
    clearTimeout(timer);
    target.classList.remove('pressed');
    done?.();
  };
  const gesture = followGesture(
    press,
    target,
    {
      move: ({ x, y }) => {
        // A captured pointer's events no longer say what it is over.
        over = target.contains(rootOf(target).elementFromPoint(x, y));
        target.classList.toggle('pressed', over);
      },
      end,
    },
    { dragstart: (event) => event.preventDefault(), contextmenu: end },
  );
  const tick = (delay: number): void => {
    timer = setTimeout(() => gesture.goesOn() && tick(interval), delay);
    if (over) act();
  };
  capture(target, press);
  target.classList.add('pressed');
  tick(firstDelay);
}

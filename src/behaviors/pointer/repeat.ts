import { trackPress } from './press.js';

const firstDelay = 400;

/** Acts at once, and then again and again while the press stays on its target. */
export function repeatWhilePressed(press: PointerEvent, act: () => void, done?: () => void, interval = 70): void {
  if (press.button) return;
  const target = press.currentTarget as HTMLElement;
  let over = true;
  let timer: number;
  const tick = (delay: number): void => {
    if (over) act();
    if (target.isConnected) timer = setTimeout(() => tick(interval), delay);
  };
  trackPress(press, (pressed, ended) => {
    target.classList.toggle('pressed', (over = pressed));
    if (!ended) return;
    clearTimeout(timer);
    done?.();
  });
  tick(firstDelay);
}

import { listen } from '../../core/events.js';

/**
 * Runs once every listener has had a click, and so its chance to cancel it: when a native control would act. Returns a
 * function that makes sure of it, for a caller that knows the click to be over.
 */
export function afterClick(click: Event, act: (cancelled: boolean) => void): () => void {
  const path = click.composedPath();
  let done = false;
  const finish = (): void => {
    if (done) return;
    done = true;
    for (const stop of stops) stop();
    clearTimeout(timer);
    act(click.defaultPrevented);
  };
  const endsAt = (target: EventTarget): boolean => click.cancelBubble || !click.bubbles || target === path.at(-1);
  // Added last, these come after the page's own listeners on each node.
  const stops = path.map((target) =>
    listen(target, { click: (event) => event === click && endsAt(target) && finish() }),
  );
  // `stopImmediatePropagation` gets past them.
  const timer = setTimeout(finish);
  return finish;
}

import { listen, originOf } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';

const pause = 700;
const grace = 200;

export interface Tag extends HTMLElement {
  readonly open: boolean;
  show(): unknown;
  close(): void;
}

/** Opens a help tag after a pause over its control, or on keyboard focus, and closes it when both have left. */
export function followTarget(tag: Tag, target: HTMLElement): () => void {
  let timer: number | undefined;
  let hovered = false;
  let focused = false;
  const later = (action: () => unknown, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  const enter = (event: PointerEvent): void => {
    hovered = event.pointerType !== 'touch' && !event.buttons;
    if (hovered) later(() => tag.show(), pause);
  };
  const leave = (): void => {
    hovered = false;
    later(() => focused || tag.close(), grace);
  };
  const stops = [
    listen(tag, { pointerenter: enter, pointerleave: leave }),
    listen(target, {
      pointerenter: enter,
      pointerleave: leave,
      pointerdown: (event) => {
        if (event.composedPath().includes(tag)) return;
        clearTimeout(timer);
        tag.close();
        // A finger cannot hover, so it asks by resting on the control.
        if (event.pointerType !== 'touch') return;
        later(() => tag.show(), pause);
        const stop = listen(windowOf(target), { pointerup: () => lift(), pointercancel: () => lift() }, true);
        const lift = (): void => {
          stop();
          setTimeout(() => later(() => tag.close(), tag.open ? 2500 : 0));
        };
      },
      focusin: (event) => {
        focused = originOf(event).matches(':focus-visible') && !hovered;
        if (focused) tag.show();
      },
      focusout: () => {
        focused = false;
        if (!hovered) tag.close();
      },
    }),
  ];
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}

import { interruptionsOf } from '../../behaviors/pointer/interruption.js';
import { listen, originOf } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';

const pause = 700;
/** Time for the pointer to cross from the control to its tag. */
const grace = 200;
/** How long a tag stays after a finger has lifted. */
const readingTime = 2500;

export interface Tag extends HTMLElement {
  readonly open: boolean;
  show(): unknown;
  close(): void;
}

/** Opens a help tag after a pause over its control, or on keyboard focus, and closes it when both have left. */
export function followTarget(tag: Tag, target: Element): () => void {
  let timer: number | undefined;
  let hovered = false;
  let focused = false;
  const later = (action: () => unknown, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
  const showAfterPause = (): void => {
    const interruption = interruptionsOf(target);
    later(() => interruption() ?? tag.show(), pause);
  };
  const dismiss = (): void => {
    clearTimeout(timer);
    tag.close();
  };
  const enter = (event: PointerEvent): void => {
    hovered = event.pointerType !== 'touch' && !event.buttons;
    if (hovered) showAfterPause();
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
        dismiss();
        // A finger cannot hover, so it asks by resting on the control.
        if (event.pointerType !== 'touch') return;
        showAfterPause();
        const stop = listen(windowOf(target), { pointerup: () => lift(), pointercancel: () => lift() }, true);
        const lift = (): void => {
          stop();
          setTimeout(() => later(() => tag.close(), tag.open ? readingTime : 0));
        };
      },
      // The control's own menu or list takes the tag's place, and the next Escape.
      'aqua-open': dismiss,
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

import { isTab, listen, originOf } from '../../core/events.js';
import { isWebKit } from '../../core/engine.js';
import { isTextEntry } from '../../behaviors/keyboard/focus.js';

/**
 * After a click on a row, WebKit's Tab stays in the view. Focus that is given by script does not stick in that way.
 */
export function letTabLeave(host: HTMLElement): void {
  let clicked = false;
  if (!isWebKit) return;
  listen(
    host,
    {
      pointerdown: () => (clicked = true),
      keydown: (event) => {
        const origin = originOf(event);
        if (!clicked || !isTab(event) || isTextEntry(origin)) return;
        clicked = false;
        origin.blur();
        origin.focus({ preventScroll: true });
      },
    },
    true,
  );
}

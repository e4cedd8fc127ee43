/** Control-F2 and F10 move focus to the nearest menu bar. */
import { originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';
import { closest, contains, flatPath, isReachable } from '../../core/tree.js';

export const menuBars = new Registry<HTMLElement>({ keydown: onKeyDown });

function onKeyDown(event: KeyboardEvent): void {
  const chord = event.key === (event.ctrlKey ? 'F2' : 'F10') && !event.shiftKey && !event.altKey && !event.metaKey;
  if (!chord || event.defaultPrevented) return;
  const origin = originOf(event);
  const modal = closest(origin, ':modal');
  for (const ancestor of flatPath(origin)) {
    const bar = menuBars.near(origin).find((candidate) => contains(ancestor, candidate) && isReachable(candidate));
    if (bar) {
      event.preventDefault();
      return bar.focus();
    }
    if (ancestor === modal) return;
  }
}

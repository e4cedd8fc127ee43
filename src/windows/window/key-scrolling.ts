/** Lets keys scroll a window's content while focus is not in it, as just after the window has opened. */
import type { BaseElement } from '../../core/base-element.js';
import { originOf } from '../../core/events.js';
import { closest, contains, flatChildren } from '../../core/tree.js';

/** What an arrow key scrolls, and what stays in sight of the page before, in px. */
const line = 40;

function scrolls(element: Element): boolean {
  const overflows = element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** The window's own scroller if that has anything to scroll, or else the first in its content that has. */
function firstScroller(element: Element): Element | undefined {
  if (scrolls(element)) return element;
  for (const child of flatChildren(element)) {
    const found = firstScroller(child);
    if (found) return found;
  }
  return undefined;
}

/** How far each key scrolls, across and down. */
const distances: Record<string, (scroller: Element, event: KeyboardEvent) => [number, number]> = {
  PageUp: (scroller) => [0, -pageOf(scroller)],
  PageDown: (scroller) => [0, pageOf(scroller)],
  ' ': (scroller, { shiftKey }) => [0, shiftKey ? -pageOf(scroller) : pageOf(scroller)],
  Home: (scroller) => [0, -scroller.scrollHeight],
  End: (scroller) => [0, scroller.scrollHeight],
  ArrowUp: () => [0, -line],
  ArrowDown: () => [0, line],
  ArrowLeft: () => [-line, 0],
  ArrowRight: () => [line, 0],
};

function pageOf({ clientHeight }: Element): number {
  return Math.max(clientHeight - line, clientHeight / 2);
}

export function scrollByKey(window: BaseElement, event: KeyboardEvent): void {
  const distance = distances[event.key];
  const content = window.find('.scroller');
  if (!distance || !content || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const origin = originOf(event);
  const unclaimed = origin === window.find('.frame') || origin === window.ownerDocument.body;
  // A control in the title bar, toolbar or header leaves only the paging keys free.
  const spare =
    event.key.startsWith('Page') && !contains(content, origin) && !closest(origin, 'dialog,[popover],textarea,select');
  const scroller = (unclaimed || spare) && !closest(content, '[inert]') && firstScroller(content);
  if (!scroller) return;
  event.preventDefault();
  scroller.scrollBy(...distance(scroller, event));
}

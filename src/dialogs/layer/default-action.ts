/**
 * Acts on an event as a browser does: after the listeners that have yet to hear it, unless one cancels it. It waits no
 * longer than until the event has bubbled to `last`.
 */
export function asDefaultAction(event: Event, action: () => void, last = event.composedPath().at(-1)): void {
  const listening = new AbortController();
  const hear = (heard: Event): void => {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === last)) return;
    listening.abort();
    if (!event.defaultPrevented) action();
  };
  for (const node of event.composedPath()) node.addEventListener(event.type, hear, { signal: listening.signal });
  setTimeout(() => listening.abort());
}

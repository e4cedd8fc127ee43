import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { listen } from '../../core/events.js';
import { sayWith } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import { tabSeparated } from '../rows/tab-separated.js';
import type { ViewCommand } from './edit-menu.js';
import type { ItemView } from './item-view.js';

/** The cells of one selected row, as text. */
export type LineOf = (item: unknown, index: number) => string[];

/** Has Copy take a view's selection while the view has focus. `liner` is asked once for each copy. */
export function copyFrom(view: ItemView, liner = (): LineOf => (item) => [view.nameOf(item)]): ViewCommand {
  const { host, model, scroller, shown, status } = view;
  let stop: (() => void) | undefined;
  const isMine = (event: Event): boolean =>
    !event.defaultPrevented && hasFocusWithin(scroller) && !shown.attention.focused && !model.selection.isEmpty;
  const copy = (event: ClipboardEvent): void => {
    if (!isMine(event)) return;
    const lineOf = liner();
    const lines = model.selectedEntries.map(({ item, index }) => lineOf(item, index));
    const selected = model.rows.isPartial ? model.selectedRanges.reduce((sum, { count }) => sum + count, 0) : 0;
    if (selected > lines.length)
      status.remark(sayWith(host, 'Only the {0} rows that have loaded were copied.', lines.length));
    if (!lines.length) return;
    event.clipboardData?.setData('text/plain', tabSeparated(lines));
    event.preventDefault();
  };
  // With no text selected, engines send the event to different places. WebKit sends it only if `beforecopy` is taken.
  const listeners = { copy, beforecopy: (event: Event) => isMine(event) && event.preventDefault() };
  const start = (): void => {
    stop?.();
    stop = listen(windowOf(host), listeners);
  };
  listen(scroller, { focusin: start, focusout: () => stop?.() });
  host.addController({ hostDisconnected: () => stop?.() });
  const run = (): void => {
    if (!hasFocusWithin(scroller)) scroller.focus({ preventScroll: true });
    host.ownerDocument.execCommand('copy');
  };
  return { enabled: () => !model.selection.isEmpty, run };
}

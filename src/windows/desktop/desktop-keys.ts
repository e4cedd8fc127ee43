/** The keys that move focus between the parts of a desktop (table 9-6 of the Aqua guidelines). */
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { chordOf } from '../../behaviors/keyboard/chord.js';
import { modKey } from '../../behaviors/keyboard/shortcuts.js';
import { originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';
import { closest, flatChildren } from '../../core/tree.js';
import { scrollByKey } from '../window/key-scrolling.js';
import { toolbarOf } from '../window/window-parts.js';
import { deskWindows, desks } from './contracts.js';
import type { Desk, ManagedWindow } from './managed.js';
import type { WindowManager } from './window-manager.js';

function cycle(manager: WindowManager, backward: boolean, sameApp: boolean): void {
  const { active, activeApp } = manager;
  if (active && !hasFocusWithin(active) && !sameApp) return active.focus();
  const windows = manager.candidates.filter((window) => !sameApp || window.application === activeApp);
  // Forward brings the rearmost to the front. Backward undoes that, by raising all the others in their order.
  for (const window of backward ? windows.slice(0, -1) : windows.slice(0, 1)) window.activate();
}

function windowsInMarkupOrder(root: Element): ManagedWindow[] {
  return flatChildren(root).flatMap((child) => deskWindows.of(child) ?? windowsInMarkupOrder(child));
}

function nextUtility(manager: WindowManager, backward: boolean): void {
  // The order on screen changes with each step.
  const utilities = windowsInMarkupOrder(manager.desk).filter(
    (window) => window.kind === 'utility' && manager.windows.includes(window) && manager.shows(window),
  );
  if (backward) utilities.reverse();
  utilities[(utilities.findIndex(hasFocusWithin) + 1) % utilities.length]?.activate();
}

function actionFor(event: KeyboardEvent, manager: WindowManager): (() => void) | undefined {
  const { key, code, ctrlKey, shiftKey } = event;
  if (code === 'Backquote' && chordOf(event).modifiers.includes(modKey())) return () => cycle(manager, shiftKey, true);
  if (key === 'F6' && !ctrlKey) return () => cycle(manager, shiftKey, false);
  if (!ctrlKey) return undefined;
  if (key === 'F4') return () => cycle(manager, shiftKey, false);
  if (key === 'F6') return () => nextUtility(manager, shiftKey);
  const dock = key === 'F3' && manager.desk.dock;
  if (dock) return () => dock.focus();
  const toolbar = key === 'F5' && toolbarOf(manager.active);
  return toolbar && !toolbar.collapsed ? () => toolbar.focus() : undefined;
}

function pageScrolls({ scrollingElement: page }: Document): boolean {
  return !!page && page.scrollHeight > page.clientHeight + 1;
}

export const desktops: Registry<Desk> = new Registry({
  keydown: (event) => {
    const origin = originOf(event);
    const nothingHasFocus = origin === origin.ownerDocument.body;
    const manager = nothingHasFocus ? desks.of(desktops.near(origin)[0]) : desks.nearest(origin);
    if (!manager || event.defaultPrevented || closest(origin, ':modal')) return;
    const action = actionFor(event, manager);
    if (action) {
      event.preventDefault();
      action();
    } else if (nothingHasFocus && manager.active && !pageScrolls(origin.ownerDocument)) {
      scrollByKey(manager.active, event);
    }
  },
});

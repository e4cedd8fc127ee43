/** The keys that move focus between the parts of a desktop (table 9-6 of the Aqua guidelines). */
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { chordOf } from '../../behaviors/keyboard/chord.js';
import { modKey } from '../../behaviors/keyboard/shortcuts.js';
import { originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';
import { closest, findWithin } from '../../core/tree.js';
import type { Desk, ManagedWindow } from './managed.js';
import type { WindowManager } from './window-manager.js';

type Desktop = Desk & { readonly manager: WindowManager };

function cycle({ manager }: Desktop, backward: boolean, sameApp: boolean): void {
  const { active, activeApp } = manager;
  if (active && !hasFocusWithin(active) && !sameApp) return active.focus();
  const windows = manager.candidates.filter((window) => !sameApp || window.application === activeApp);
  // Forward brings the rearmost to the front. Backward undoes that, by raising all the others in their order.
  for (const window of backward ? windows.slice(0, -1) : windows.slice(0, 1)) window.activate();
}

function nextUtility({ manager }: Desktop, backward: boolean): void {
  // In the order of the markup, since that of the screen changes with each step.
  const utilities = findWithin<ManagedWindow>(manager.desk, 'aqua-window').filter(
    (window) => window.kind === 'utility' && manager.windows.includes(window) && manager.shows(window),
  );
  if (backward) utilities.reverse();
  utilities[(utilities.findIndex(hasFocusWithin) + 1) % utilities.length]?.activate();
}

function actionFor(event: KeyboardEvent, desktop: Desktop): (() => void) | undefined {
  const { key, code, ctrlKey, shiftKey } = event;
  if (code === 'Backquote' && chordOf(event).modifiers.includes(modKey())) return () => cycle(desktop, shiftKey, true);
  if (key === 'F4' && ctrlKey) return () => cycle(desktop, shiftKey, false);
  if (key === 'F6') return ctrlKey ? () => nextUtility(desktop, shiftKey) : () => cycle(desktop, shiftKey, false);
  const toolbar = desktop.manager.active?.querySelector<HTMLElement>(':scope > aqua-toolbar:not([collapsed])');
  const part = ctrlKey && (key === 'F3' ? desktop.dock : key === 'F5' && toolbar);
  return part ? () => part.focus() : undefined;
}

export const desktops: Registry<Desktop> = new Registry({
  keydown: (event) => {
    const origin = originOf(event);
    const desktop =
      origin === origin.ownerDocument.body ? desktops.near(origin)[0] : closest<Desktop>(origin, 'aqua-desktop');
    const action = desktop && !event.defaultPrevented && !closest(origin, ':modal') && actionFor(event, desktop);
    if (!action) return;
    event.preventDefault();
    action();
  },
});

/** What the minimize button does: a window goes into the Dock, or collapses where the theme or page has none. */
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { emit } from '../../core/events.js';
import { readToken } from '../../themes/read-token.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { playMinimize } from './minimize-effect.js';

type Minimizable = ManagedWindow & { readonly manager: WindowManager | undefined };

function collapse(window: ManagedWindow, collapsed: boolean): void {
  if (window.collapsed === collapsed) return;
  const focused = hasFocusWithin(window);
  window.collapsed = collapsed;
  if (focused && !hasFocusWithin(window.find('.title-bar') as Element)) window.focus();
  window.framing.remember();
  emit(window, 'aqua-collapse', { collapsed });
}

/** Does to all of `windows` what the button of `leader` does to it. */
export function minimizeLike(leader: Minimizable, windows: ManagedWindow[]): void {
  const { manager, kind, collapsed } = leader;
  const docks =
    manager?.desk.dock && kind !== 'utility' && !collapsed && readToken(leader, '--aqua-material') !== 'bevel';
  for (const window of windows) {
    if (docks) window.minimized = true;
    else collapse(window, !collapsed);
  }
}

/** Call when `minimized` has changed. */
export function followMinimized(window: Minimizable): void {
  const { manager, minimized } = window;
  const dock = manager?.desk.dock;
  // The tile exists from after minimizing until after expanding.
  const tile = dock?.tileFor(window);
  if (dock && tile) playMinimize(window, tile, dock.effect, !minimized);
  manager?.raise(window, !minimized);
  emit(window, 'aqua-minimize', { minimized });
}

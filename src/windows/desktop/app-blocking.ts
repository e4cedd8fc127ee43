import { focusFirst, hasFocusWithin, tabStops } from '../../behaviors/keyboard/focus.js';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { consume, listen } from '../../core/events.js';
import { isElement } from '../../core/nodes.js';
import { windowOf } from '../../core/tree.js';
import type { LayerHost, QueuedLayer } from '../../dialogs/layer/layer-host.js';
import { blockAround } from './blocking.js';
import type { WindowManager } from './window-manager.js';

function blockApp(manager: WindowManager, app: string, dialog: QueuedLayer): () => void {
  const { desk } = manager;
  const frees = new Map<Element, () => void>();
  const owned = (): Element[] => manager.windows.filter((window) => window.application === app);
  let inFront = true;

  const followWindows = (): void => {
    const returned = !inFront && manager.activeApp === app;
    inFront = manager.activeApp === app;
    if (returned && !hasFocusWithin(dialog)) focusFirst(tabStops(dialog));
    const windows = owned();
    for (const [window, free] of frees) if (!windows.includes(window) && frees.delete(window)) free();
    for (const window of windows) if (!frees.has(window)) frees.set(window, blockAround(dialog, window));
  };

  const onPress = (press: PointerEvent): void => {
    const path = press.composedPath().filter(isElement);
    if (path.some((element) => element === dialog || element.matches('dialog:popover-open'))) {
      const front = manager.windowsOf(app).at(-1);
      if (front && manager.activeApp !== app) manager.raise(front, false);
    } else if (owned().some((window) => path.includes(window))) {
      consume(press);
      swallowClick(windowOf(desk));
      dialog.refuse();
    }
  };

  followWindows();
  desk.addEventListener('aqua-windows-change', followWindows);
  const stopListening = listen(desk, { pointerdown: onPress }, true);
  return () => {
    stopListening();
    desk.removeEventListener('aqua-windows-change', followWindows);
    for (const free of frees.values()) free();
  };
}

/** One application as what a modal dialog blocks: its windows, and nothing else on the desktop. */
export function appHost(manager: WindowManager, app: string): LayerHost {
  const block: LayerHost['block'] = (layer, dialog) => {
    const free = blockApp(manager, app, layer);
    const release = (): void => {
      dialog.popover = null;
      free();
    };
    dialog.popover = 'manual';
    dialog.showPopover();
    // If it is inert, as under another modal dialog, it must be modal too.
    return focusFirst([dialog]) || !dialog.checkVisibility() ? release : void release();
  };
  return { block, element: manager.windowsOf(app).at(-1) };
}

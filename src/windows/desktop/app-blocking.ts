import { blockAround } from './blocking.js';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { focusFirst, hasFocusWithin, tabStops } from '../../behaviors/keyboard/focus.js';
import { consume, listen } from '../../core/events.js';
import { contains, windowOf } from '../../core/tree.js';
import type { LayerHost, QueuedLayer } from '../../dialogs/layer/layer-host.js';
import type { WindowManager } from './window-manager.js';

/** One application as what a modal dialog blocks: its windows, and nothing else on the desktop. */
export function appHost(manager: WindowManager, app: string): LayerHost {
  const { desk } = manager;
  const block = (dialog: QueuedLayer): (() => void) => {
    const frees = new Map<Element, () => void>();
    const owned = (): Element[] => manager.windows.filter((window) => window.application === app);
    let inFront = true;
    const blockAll = (): void => {
      const returned = !inFront && manager.activeApp === app;
      inFront = manager.activeApp === app;
      if (returned && !hasFocusWithin(dialog)) focusFirst(tabStops(dialog));
      for (const element of owned()) {
        const parts = element.shadowRoot?.querySelector<HTMLElement>('.frame');
        if (!parts || frees.has(element)) continue;
        if (contains(parts, dialog)) frees.set(element, blockAround(dialog, parts));
        else if (!parts.inert) {
          parts.inert = true;
          frees.set(element, () => (parts.inert = false));
        }
      }
    };
    blockAll();
    desk.addEventListener('aqua-windows-change', blockAll);
    const stop = listen(
      desk,
      {
        pointerdown: (event) => {
          const path = event.composedPath();
          const inDialog =
            path.includes(dialog) || path.some((node) => (node as Element).matches?.('dialog:popover-open'));
          if (inDialog && manager.activeApp !== app)
            for (const window of manager.windowsOf(app).slice(-1)) manager.raise(window, false);
          if (inDialog || !manager.windows.some((window) => window.application === app && path.includes(window)))
            return;
          consume(event);
          swallowClick(windowOf(desk));
          dialog.refuse();
        },
      },
      true,
    );
    return () => {
      stop();
      desk.removeEventListener('aqua-windows-change', blockAll);
      for (const free of frees.values()) free();
    };
  };
  return { block, element: manager.windowsOf(app).at(-1) };
}

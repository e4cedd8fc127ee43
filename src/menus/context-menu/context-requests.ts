/** Finds the contextual menu that a right click, a long press or a key asks for: the one with the innermost target. */
import { onLongPress } from '../../behaviors/pointer/long-press.js';
import { targetOf } from '../../behaviors/overlays/target.js';
import { originOf } from '../../core/events.js';
import { Registry } from '../../core/registry.js';

export interface Requested extends HTMLElement {
  readonly disabled: boolean;
  /** Says whether it opened. */
  request(path: Element[], cause: Event): boolean;
}

function answer(event: Event, path = event.composedPath() as Element[]): void {
  const menus = contextMenus.near(path[0] as Element).filter((menu) => !menu.disabled && !menu.hidden);
  if (event.defaultPrevented && event.type !== 'pointerdown') return;
  for (const node of path) {
    const menu = menus.find((candidate) => targetOf(candidate) === node);
    if (menu) return menu.request(path, event) ? event.preventDefault() : undefined;
    // What lies around a modal dialog is out of reach from inside it.
    if (node.matches?.(':modal,[role=menu]')) return;
  }
}

export const contextMenus: Registry<Requested> = new Registry({
  contextmenu: (event) => answer(event),
  keydown: (event) => (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) && answer(event),
  pointerdown: (event) => {
    // Safari on a phone has no `contextmenu` event.
    const path = event.composedPath() as Element[];
    if (event.pointerType !== 'mouse' && originOf(event).isConnected) onLongPress(event, () => answer(event, path));
  },
});

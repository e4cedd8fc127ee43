/** Finds the contextual menu that a right click, a long press or a key asks for: the one with the innermost target. */
import { onLongPress } from '../../behaviors/pointer/long-press.js';
import { targetOf } from '../../behaviors/overlays/target.js';
import { originOf } from '../../core/events.js';
import { hostOf, isElement } from '../../core/nodes.js';
import { Registry } from '../../core/registry.js';

export interface Requested extends HTMLElement {
  readonly disabled: boolean;
  /** Says whether it opened. */
  request(path: Element[], cause: MouseEvent | KeyboardEvent): boolean;
}

const pathOf = (event: Event): Element[] => event.composedPath().filter(isElement);

function answer(event: MouseEvent | KeyboardEvent, path = pathOf(event)): void {
  if (!path[0] || (event.defaultPrevented && event.type !== 'pointerdown')) return;
  const menus = contextMenus.near(path[0]).filter((menu) => !menu.disabled && !menu.hidden);
  for (const node of path) {
    // One of our dialogs is the host of a native one.
    const isDialog = node.localName === 'dialog';
    const names = [node, isDialog ? hostOf(node) : undefined];
    const menu = menus.find((candidate) => names.some((name) => name === targetOf(candidate)));
    if (menu) return menu.request(path, event) ? event.preventDefault() : undefined;
    // A dialog or a menu is no part of what lies around it.
    if (isDialog || node.role === 'menu') return;
  }
}

export const contextMenus: Registry<Requested> = new Registry({
  contextmenu: (event) => answer(event),
  keydown: (event) => (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) && answer(event),
  pointerdown: (event) => {
    // Safari on a phone has no `contextmenu` event.
    const path = pathOf(event);
    if (event.pointerType !== 'mouse' && originOf(event).isConnected) onLongPress(event, () => answer(event, path));
  },
});

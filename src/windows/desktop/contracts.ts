/** How a desktop, its windows and its Dock find each other. None of them needs the others to be loaded. */
import { Contract } from '../../core/contract.js';
import type { DeskDock, ManagedWindow } from './managed.js';
import type { WindowManager } from './window-manager.js';

export const desks = new Contract<WindowManager>('desk');
export const deskWindows = new Contract<ManagedWindow>('desk-window');
export const docks = new Contract<DeskDock>('dock');

/** What stands on a desktop beside its windows, such as its Dock, with any wrappers and everything inside them. */
export function furnitureOf(parent: Element): Element[] {
  return [...parent.children].flatMap((child) =>
    deskWindows.of(child) || desks.of(child) ? [] : [child, ...furnitureOf(child)],
  );
}

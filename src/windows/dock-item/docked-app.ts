import { closest } from '../../core/tree.js';
import type { DeskApp } from '../desktop/desk-app.js';

export type DockedApp = DeskApp & Element;

/** The applications of the desktop that an element is on. */
export function appsAround(element: Element): DockedApp[] {
  const desktop = closest(element, 'aqua-desktop');
  return [...(desktop?.querySelectorAll<DockedApp>('aqua-app:defined') ?? [])].filter(
    (app) => app.closest('aqua-desktop') === desktop,
  );
}

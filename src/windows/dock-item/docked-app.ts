import { closest } from '../../core/tree.js';

/** What the Dock needs of an `aqua-app`. */
export interface DockedApp extends Element {
  readonly name: string;
  readonly icon: string;
  readonly running: boolean;
  readonly persistent: boolean;
  launch(): void;
  quit(): unknown;
}

/** The applications of the desktop that an element is on. */
export function appsAround(element: Element): DockedApp[] {
  const desktop = closest(element, 'aqua-desktop');
  return [...(desktop?.querySelectorAll<DockedApp>('aqua-app:defined') ?? [])].filter(
    (app) => app.closest('aqua-desktop') === desktop,
  );
}

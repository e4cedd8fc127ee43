import type { BaseElement } from '../../core/base-element.js';
import type { Box } from '../../core/geometry.js';
import type { SheetHost } from '../../dialogs/layer/layer-host.js';
import type { WindowPlacement } from '../window/window-placement.js';
import type { DeskApp } from './desk-app.js';
import type { DrawerRoom } from './frames.js';

/** What a desktop needs of a window. */
export interface ManagedWindow extends BaseElement {
  readonly label: string;
  readonly kind: 'document' | 'utility' | 'dialog';
  readonly application: string;
  readonly open: boolean;
  readonly modified: boolean;
  readonly noMinimize: boolean;
  minimized: boolean;
  collapsed: boolean;
  readonly framing: {
    readonly frame: Box;
    readonly placed: boolean;
    readonly placement: WindowPlacement;
    place(): void;
    refit(): void;
    remember(): void;
    leaveRoom(drawer: Element, room: DrawerRoom | undefined): void;
  };
  readonly layerHost: SheetHost & { readonly blocked: boolean };
  activate(): void;
  close(value?: string): void;
}

/** What a desktop, its windows and the Dock's own tiles need of a Dock. */
export interface DeskDock extends BaseElement {
  readonly side: 'bottom' | 'left' | 'right';
  readonly effect: string;
  /** The room that it takes from windows. */
  readonly reserved: Partial<Record<'bottom' | 'left' | 'right', number>>;
  tileFor(window: ManagedWindow): Element | undefined;
}

/** What windows and the Dock need of their desktop. */
export interface Desk extends BaseElement {
  readonly area: Box;
  readonly dock: DeskDock | undefined;
  readonly apps: DeskApp[];
  /** Shows the outline of a drag, or without a box takes it away. */
  outline(box?: Box): void;
  /** Fits the windows anew in the next frame, since the area may have changed. */
  refitSoon(): void;
}

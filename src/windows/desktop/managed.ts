import type { BaseElement } from '../../core/base-element.js';
import type { Box } from '../../core/geometry.js';
import type { LayerHost } from '../../dialogs/layer/layer-host.js';
import type { WindowPlacement } from '../window/window-placement.js';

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
  };
  readonly layerHost: LayerHost & { readonly blocked: boolean };
  activate(): void;
  close(value?: string): void;
}

/** What a window needs of its desktop. */
export interface Desk extends BaseElement {
  readonly area: Box;
  /** The Dock, if there is one. */
  readonly dock: (HTMLElement & { readonly effect: string; tileFor(window: Element): Element | undefined }) | undefined;
  /** Shows the outline of a drag, or without a box takes it away. */
  outline(box?: Box): void;
}

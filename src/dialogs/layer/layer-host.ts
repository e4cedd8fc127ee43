import type { BaseElement } from '../../core/base-element.js';
import { Contract } from '../../core/contract.js';

export interface QueuedLayer extends BaseElement {
  show(): unknown;
  abandon(): void;
  refuse(): void;
}

/** Shows a layer in another way than as a modal dialog over the page: as a sheet, or over one application. */
export interface LayerHost {
  /** Where focus goes if what had it is gone. */
  readonly element?: Element;
  /** False while the layer must wait. */
  takeTurn?(): boolean;
  /** Says whether the layer still has a place in the queue. */
  giveUpTurn?(wantedAgain: boolean): boolean;
  /** Shows the dialog, and returns the function that frees what it blocks. With nothing, it blocks the page. */
  block(layer: QueuedLayer, dialog: HTMLDialogElement): (() => void) | undefined;
  opened?(): void;
  /** The layer, or the room that it has, has changed size. */
  resized?(): void;
  /** Whether what it blocks is out of sight too, as when a window is collapsed. */
  isHidden?(): boolean;
  /** A promise lasts as long as the closed layer is still drawn. */
  leave?(dialog: HTMLDialogElement): Promise<void> | undefined;
}

/** A window's side of its sheets. With only a queue, they hang from the page and block that. */
export interface SheetHost {
  /** The sheet that shows, then those that wait. */
  readonly queue: QueuedLayer[];
  readonly element?: Element;
  readonly closed?: boolean;
  /** Returns the function that frees the window. */
  block?(sheet: QueuedLayer): () => void;
  /** The sheet is on screen, or its size has changed. */
  presented?(frame: HTMLElement): void;
  /** The sheet has slid away. */
  vacate?(): void;
}

/** Offered by a window, whose sheets block it alone. */
export const sheetHosts = new Contract<SheetHost>('sheet-host');

/** Offered by a desktop, on which a dialog can block one application. */
export const applicationHosts = new Contract<(application: string) => LayerHost>('application-host');

/** Offered by an application, to the dialogs and windows in it. */
export const applications = new Contract<{ readonly name: string; readonly icon: string }>('application');

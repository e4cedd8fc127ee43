import { Contract } from '../../core/contract.js';

export interface QueuedLayer extends HTMLElement {
  show(): unknown;
  abandon(): void;
  refuse(): void;
}

/** A window, an application or a page, as what a layer blocks. */
export interface LayerHost {
  /** Where sheets take turns: the one that shows, then those that wait. */
  readonly queue?: QueuedLayer[];
  /** Where focus goes if what had it is gone. */
  readonly element?: Element;
  /** Blocks it, and returns the function that frees it. A page has none: it gets a native modal dialog. */
  block?(layer: QueuedLayer): () => void;
  /** The sheet is on screen, at its size. */
  presented?(frame: HTMLElement): void;
  /** The sheet has slid away. */
  vacate?(): void;
}

/** Offered by a window, whose sheets block it alone. */
export const sheetHosts = new Contract<LayerHost>('sheet-host');

/** Offered by a desktop, on which a dialog can block one application. */
export const applicationHosts = new Contract<(application: string) => LayerHost>('application-host');

/** Offered by an application, to the dialogs and windows in it. */
export const applications = new Contract<{ readonly name: string; readonly icon: string }>('application');

const pages = new WeakMap<Document, LayerHost>();

export function sheetHostOf(sheet: Element): LayerHost {
  const page = pages.get(sheet.ownerDocument) ?? { queue: [] };
  pages.set(sheet.ownerDocument, page);
  return sheetHosts.nearest(sheet) ?? page;
}

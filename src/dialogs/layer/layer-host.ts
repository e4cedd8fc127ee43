import { closest } from '../../core/tree.js';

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

const pages = new WeakMap<Document, LayerHost>();

export function sheetHostOf(sheet: Element): LayerHost {
  const owner = sheet.ownerDocument;
  if (!pages.has(owner)) pages.set(owner, { queue: [] });
  return (
    closest<Element & { layerHost: LayerHost }>(sheet, 'aqua-window:defined')?.layerHost ??
    (pages.get(owner) as LayerHost)
  );
}

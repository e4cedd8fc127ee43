export interface QueuedLayer extends HTMLElement {
  show(): Promise<string>;
  abandon(): void;
}

/** A window, or a page, as the place where sheets appear. */
export interface LayerHost {
  /** The sheet that shows, then those that wait. */
  readonly queue: QueuedLayer[];
  /** Blocks the window for a sheet, and returns the function that frees it. A page has none: it gets a modal dialog. */
  block?(sheet: HTMLElement): () => void;
  /** The sheet has slid away. */
  vacate?(): void;
}

const pages = new WeakMap<Node, LayerHost>();

export function hostState(place: Element | Document): LayerHost {
  const host = (place as { layerHost?: LayerHost }).layerHost ?? pages.get(place) ?? { queue: [] };
  if (!host.block) pages.set(place, host);
  return host;
}

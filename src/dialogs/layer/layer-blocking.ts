import { inNextFrame } from '../../behaviors/observers/next-frame.js';
import { rendered } from '../../core/rendered.js';
import { windowOf } from '../../core/tree.js';
import { type LayerHost, type QueuedLayer, sheetHosts } from './layer-host.js';

/**
 * Shows a layer, and blocks its window, application or page for as long as the layer can be seen. `returned` is called
 * when it is back after a time out of sight. Returns the function that ends it all.
 */
export function blockWhileSeen(
  layer: QueuedLayer,
  host: LayerHost | undefined,
  returned: () => void,
  resized: () => void,
): () => void {
  const dialog = rendered<HTMLDialogElement>(layer, 'dialog');
  let free: (() => void) | undefined;
  let unseen = false;
  let ended = false;
  const block = (): void => {
    unseen = false;
    free = host?.block(layer, dialog);
    layer.setState('modal', !free);
    if (!free) dialog.showModal();
  };
  const unblock = (): void => {
    layer.setState('modal', false);
    dialog.close();
    free?.();
    free = undefined;
  };
  const check = (): void => {
    if (ended) return;
    if (dialog.checkVisibility() || host?.isHidden?.()) {
      if (unseen) {
        dialog.close();
        block();
        returned();
      }
      host?.resized?.();
      resized();
    } else if (sheetHosts.nearest(layer)?.closed) layer.abandon();
    else if (!unseen) {
      unblock();
      // It keeps a box, by which the observers tell that it is back.
      unseen = dialog.open = true;
    }
  };
  // A size is not reported under `content-visibility: hidden`, as in a closed disclosure.
  const { ResizeObserver, IntersectionObserver } = windowOf(layer);
  const observers = [ResizeObserver, IntersectionObserver].map((Observer) => {
    const observer = new Observer(() => inNextFrame(check));
    observer.observe(dialog);
    observer.observe(rendered(layer, '.frame'));
    return observer;
  });
  block();
  return () => {
    ended = true;
    for (const observer of observers) observer.disconnect();
    unblock();
  };
}

import { focusFirst } from '../../behaviors/keyboard/focus.js';
import { inNextFrame } from '../../behaviors/observers/next-frame.js';
import type { BaseElement } from '../../core/base-element.js';
import { hostOf } from '../../core/nodes.js';
import { rendered } from '../../core/rendered.js';
import { contains, flatPath, windowOf } from '../../core/tree.js';
import { type LayerHost, type QueuedLayer, sheetHosts } from './layer-host.js';

interface Watcher {
  /** The layer, or the room that it has, has changed size. */
  resized(): void;
  /** It blocks again, after a time out of sight. */
  returned(): void;
}

/** One showing of a layer. It blocks its window, application or page, but only for as long as it can be seen. */
export class LayerBlocking {
  readonly #layer: BaseElement & QueuedLayer;
  readonly #dialog: HTMLDialogElement;
  readonly #slides: boolean;
  readonly #watcher: Watcher;
  readonly #observers: (ResizeObserver | IntersectionObserver)[];
  #host?: LayerHost;
  #release?: () => void;
  #state: 'blocking' | 'unseen' | 'ended' = 'blocking';

  constructor(layer: BaseElement & QueuedLayer, host: LayerHost | undefined, slides: boolean, watcher: Watcher) {
    const view = windowOf(layer);
    const { fullscreenElement } = layer.ownerDocument;
    const changed = (): void => inNextFrame(this.#check);
    this.#layer = layer;
    this.#dialog = rendered<HTMLDialogElement>(layer, 'dialog');
    this.#slides = slides;
    this.#watcher = watcher;
    // Only a layer that blocks the page can be seen and used over a fullscreen element.
    this.#host = fullscreenElement && !contains(fullscreenElement, layer) ? undefined : host;
    // A size is not reported under `content-visibility: hidden`, as in a closed disclosure.
    this.#observers = [new view.ResizeObserver(changed), new view.IntersectionObserver(changed)];
    for (const observer of this.#observers) {
      observer.observe(this.#dialog);
      observer.observe(rendered(layer, '.frame'));
    }
  }

  block(): void {
    const [layer, dialog] = [this.#layer, this.#dialog];
    this.#state = 'blocking';
    this.#release = this.#host?.block?.(layer);
    layer.setState('attached', !!this.#release && this.#slides);
    layer.setState('modal', !this.#release);
    if (!this.#release) dialog.showModal();
    else if (this.#slides) dialog.show();
    else this.#showOverApplication();
    this.#host?.presented?.(rendered(layer, '.frame'));
  }

  end(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#state = 'ended';
    this.#unblock();
  }

  #showOverApplication(): void {
    const dialog = this.#dialog;
    dialog.popover = 'manual';
    dialog.showPopover();
    if (focusFirst([dialog]) || !dialog.checkVisibility()) return;
    // It is inert, as under another modal dialog, so it must be modal too.
    this.#unblock();
    this.#host = undefined;
    this.block();
  }

  #unblock(): void {
    this.#layer.setState('modal', false);
    this.#dialog.close();
    this.#dialog.popover = null;
    this.#release?.();
    this.#release = undefined;
  }

  /** A sheet that is hidden along with its window's content, as when that collapses, hides nothing from the user. */
  get #isUnseen(): boolean {
    if (this.#dialog.checkVisibility()) return false;
    const window = this.#slides ? this.#host?.element : undefined;
    const seat = window && flatPath(this.#layer).find((node) => hostOf(node) === window && node.localName !== 'slot');
    return seat?.checkVisibility() ?? true;
  }

  readonly #check = (): void => {
    if (this.#state === 'ended') return;
    if (!this.#isUnseen) {
      if (this.#state === 'unseen') {
        this.#dialog.close();
        this.block();
        this.#watcher.returned();
      } else this.#host?.presented?.(rendered(this.#layer, '.frame'));
      this.#watcher.resized();
    } else if (sheetHosts.nearest(this.#layer)?.closed) this.#layer.abandon();
    else if (this.#state === 'blocking') {
      this.#state = 'unseen';
      this.#unblock();
      // It keeps a box, by which the observers tell that it is back.
      this.#dialog.open = true;
    }
  };
}

import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';

/** Follows the author's children where `slotchange` cannot: deep inside them, or where they are not slotted. */
export class Children implements ReactiveController {
  readonly #host: BaseElement;
  readonly #options: MutationObserverInit;
  readonly #changed: () => void;
  #observer?: MutationObserver;

  constructor(host: BaseElement, options: MutationObserverInit, changed = (): void => host.requestUpdate()) {
    this.#host = host;
    this.#options = { childList: true, ...options };
    this.#changed = changed;
    host.addController(this);
  }

  hostConnected(): void {
    (this.#observer ??= new MutationObserver(this.#changed)).observe(this.#host, this.#options);
    this.#changed();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Takes in changes made in this very task, for a getter that must be right at once. */
  catchUp(): void {
    if (this.#observer?.takeRecords().length || !this.#host.isConnected) this.#changed();
  }
}

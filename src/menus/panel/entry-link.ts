import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { listOf, ownerOf } from './item-menu.js';

/** Tells the menu or menu bar around an entry when the entry comes, goes or changes, even from inside a wrapper. */
export class EntryLink implements ReactiveController {
  readonly #entry: BaseElement;
  #owner?: BaseElement;

  constructor(entry: BaseElement) {
    this.#entry = entry;
    entry.addController(this);
  }

  // Finding the owner makes the browser assign slots, so a batch of new entries does it once, afterwards.
  changed(): void {
    queueMicrotask(() => {
      this.#owner?.requestUpdate();
      this.#owner = this.#entry.isConnected ? ownerOf(listOf(this.#entry)) : undefined;
      this.#owner?.requestUpdate();
    });
  }

  hostConnected(): void {
    this.changed();
  }

  hostDisconnected(): void {
    this.changed();
  }
}

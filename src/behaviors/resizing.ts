import type { ReactiveController } from 'lit';
import type { BaseElement } from '../core/base-element.js';
import { windowOf } from '../core/tree.js';

/** Calls back in the frame after the host, or a part of it, has changed size; layout may then be changed freely. */
export class Resizing implements ReactiveController {
  readonly #host: BaseElement;
  readonly #parts: string[];
  readonly #resized: () => void;
  #observer?: ResizeObserver;
  #frame = 0;

  constructor(host: BaseElement, resized: () => void, ...parts: string[]) {
    this.#host = host;
    this.#parts = parts;
    this.#resized = resized;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#observer || !this.#host.isConnected) return;
    this.#observer = new (windowOf(this.#host).ResizeObserver)(() => this.schedule());
    for (const element of [this.#host, ...this.#parts.map((part) => this.#host.find(part))]) {
      if (element) this.#observer.observe(element);
    }
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    cancelAnimationFrame(this.#frame);
  }

  schedule(): void {
    cancelAnimationFrame(this.#frame);
    if (this.#host.isConnected) this.#frame = requestAnimationFrame(this.#resized);
  }
}

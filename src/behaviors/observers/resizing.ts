import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { windowOf } from '../../core/tree.js';
import { type FrameTask, inNextFrame } from './next-frame.js';

/** Calls back in the frame after the host, or a part of it, has changed size; layout may then be changed freely. */
export class Resizing implements ReactiveController {
  readonly #host: BaseElement;
  readonly #parts: string[];
  readonly #resized: FrameTask;
  #observer?: ResizeObserver;

  constructor(host: BaseElement, resized: FrameTask, ...parts: string[]) {
    this.#host = host;
    this.#parts = parts;
    this.#resized = () => (host.isConnected ? resized() : undefined);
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
  }

  schedule(): void {
    if (this.#host.isConnected) inNextFrame(this.#resized);
  }
}

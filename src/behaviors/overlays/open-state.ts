import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { expectThat } from '../../core/errors.js';
import { cancelable, emit } from '../../core/events.js';

export interface Openable extends BaseElement {
  open: boolean;
}

export interface Presenter {
  /** The host is open to begin with, and stays so when it is moved. */
  standing?: boolean;
  /** False while the host must wait its turn. */
  ready?(): boolean;
  present(): void;
  /** A promise holds `aqua-close` back until an animation has ended. */
  dismiss(): Promise<void> | void;
  /** Called on every close, also of a host that was still waiting. */
  settled?(): void;
}

/** `open`, `show()`, `close(value)` and their three events, for everything that opens. */
export class OpenState implements ReactiveController {
  /** Whether the host is on screen. `open` can be true before that. */
  shown = false;
  readonly #host: Openable;
  readonly #presenter: Presenter;
  #result?: PromiseWithResolvers<string>;
  #value = '';

  constructor(host: Openable, presenter: Presenter) {
    this.#host = host;
    this.#presenter = presenter;
    host.addController(this);
  }

  /** Whether someone is waiting for the host to open. */
  get wanted(): boolean {
    return this.#host.open || !!this.#result;
  }

  show(): Promise<string> {
    const { promise } = (this.#result ??= Promise.withResolvers());
    if (!this.#host.isConnected || this.#presenter.ready?.() !== false) this.#host.open = true;
    this.sync();
    return promise;
  }

  /** Returns false if a listener kept the host open. */
  close(value: string = ''): boolean {
    expectThat(typeof value === 'string', `<${this.#host.localName}> close()`, 'a string', value);
    if (this.shown && !emit(this.#host, 'aqua-before-close', { value }, cancelable)) return false;
    this.#value = value;
    this.end();
    return true;
  }

  /** Closes without asking. */
  end(): void {
    const wasShown = this.shown;
    const result = this.#result;
    const value = this.#value;
    this.shown = false;
    this.#result = undefined;
    this.#value = '';
    this.#host.open = false;
    const finish = (): void => {
      if (wasShown) emit(this.#host, 'aqua-close', { value });
      result?.resolve(value);
      this.#presenter.settled?.();
    };
    const leaving = wasShown ? this.#presenter.dismiss() : undefined;
    if (leaving) void leaving.then(finish);
    else finish();
  }

  /** Brings the screen into line with `open`. The host calls this when the attribute changes. */
  sync(): void {
    const host = this.#host;
    if (!host.open) {
      if (this.shown) this.end();
    } else if (!this.shown && host.isConnected && host.hasUpdated && this.#presenter.ready?.() !== false) {
      this.shown = true;
      this.#presenter.present();
      emit(host, 'aqua-open');
    }
  }

  // An `open` in markup waits until the parent and children are in place too.
  hostConnected(): void {
    const owner = this.#host.ownerDocument;
    if (this.#presenter.standing) this.shown = this.#host.open;
    else if (this.#host.open && owner.readyState === 'loading')
      owner.addEventListener('DOMContentLoaded', () => this.sync(), { once: true });
    else queueMicrotask(() => this.sync());
  }

  hostDisconnected(): void {
    if (this.#presenter.standing) return;
    if (this.shown || this.#result) this.end();
    else this.#presenter.settled?.();
  }
}

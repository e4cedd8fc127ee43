import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { expectThat } from '../../core/errors.js';
import { cancelable, emit } from '../../core/events.js';

declare global {
  interface WindowEventMap {
    /** Named here so that `listen()` takes it. @internal */
    'aqua-open': CustomEvent;
  }
}

export interface Openable extends BaseElement {
  open: boolean;
}

export interface Presenter {
  /** The host is open to begin with, and stays so when it is moved. */
  standing?: boolean;
  /** What `show()` opens belongs to the moment, so a clone or a restored snapshot of it comes closed. */
  transient?(): boolean;
  /** False while the host must wait its turn. */
  ready?(): boolean;
  present(): void;
  /** A promise holds `aqua-close` back until an animation has ended. */
  dismiss(): Promise<void> | void;
  /** Called on every close, also of a host that was still waiting. */
  settled?(): void;
}

/** The value of `open` by which a copy knows that it was not written by the page. */
const transient = 'transient';

/** `open`, `show()`, `close(value)` and their three events, for everything that opens. */
export class OpenState implements ReactiveController {
  /** Whether the host is on screen. `open` can be true before that. */
  shown = false;
  readonly #host: Openable;
  readonly #presenter: Presenter;
  #result?: PromiseWithResolvers<string>;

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
    const host = this.#host;
    const mayOpen = !host.isConnected || this.#presenter.ready?.() !== false;
    if (mayOpen && !host.open) {
      // Chromium misses a switch of theme in what is shown in the same pass, if a script has read its style before.
      host.checkVisibility();
      if (this.#presenter.transient?.()) host.setAttribute('open', transient);
      else host.open = true;
    }
    this.sync();
    return promise;
  }

  /** Asks the listeners of `aqua-before-close`. */
  mayClose(value: string = ''): boolean {
    expectThat(typeof value === 'string', `<${this.#host.localName}> close()`, 'a string', value);
    return !this.shown || emit(this.#host, 'aqua-before-close', { value }, cancelable);
  }

  /** Returns false if a listener kept the host open. */
  close(value?: string): boolean {
    const closes = this.mayClose(value);
    if (closes) this.end(value);
    return closes;
  }

  /** Closes without asking. */
  end(value = ''): void {
    const wasShown = this.shown;
    const result = this.#result;
    this.shown = false;
    this.#result = undefined;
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
    if (!this.#result && this.#host.getAttribute('open') === transient) this.#host.open = false;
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

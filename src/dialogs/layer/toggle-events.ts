type State = 'open' | 'closed';

const opposite = (state: State): State => (state === 'open' ? 'closed' : 'open');

/** `beforetoggle` and `toggle`, as a native dialog fires them. */
export class ToggleEvents {
  readonly #target: EventTarget;
  #pending?: { timer: number; oldState: State };

  constructor(target: EventTarget) {
    this.#target = target;
  }

  /** Returns false if a listener cancelled it, which only an opening allows. */
  before(newState: State): boolean {
    const init = { oldState: opposite(newState), newState, cancelable: newState === 'open' };
    return this.#target.dispatchEvent(new ToggleEvent('beforetoggle', init));
  }

  /** Several changes in one task make one event. */
  after(newState: State): void {
    const oldState = this.#pending?.oldState ?? opposite(newState);
    clearTimeout(this.#pending?.timer);
    const timer = setTimeout(() => {
      this.#pending = undefined;
      this.#target.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
    });
    this.#pending = { timer, oldState };
  }
}

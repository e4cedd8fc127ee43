/** Runs tasks one after another. A task that fails does not hold up the next. */
export class TaskQueue {
  #last?: Promise<void>;

  /** Whether a task is running or waiting. */
  get busy(): boolean {
    return !!this.#last;
  }

  /** With nothing before it, the task starts at once. */
  async run<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const before = this.#last;
    const { promise: own, resolve: done } = Promise.withResolvers<void>();
    this.#last = own;
    try {
      if (before) await before;
      return await task();
    } finally {
      if (this.#last === own) this.#last = undefined;
      done();
    }
  }
}

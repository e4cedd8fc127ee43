import { expectThat } from '../../core/errors.js';

export interface UndoStep {
  /** What the Edit menu calls it, such as "Typing". */
  name: string;
  undo(): void;
  redo(): void;
}

/** A history of named steps. It fires `change` whenever what can be undone changes. */
export class UndoManager extends EventTarget {
  /** How many steps are kept. */
  limit = 1000;
  #done: UndoStep[] = [];
  #undone: UndoStep[] = [];
  #group?: UndoStep[];
  #replaying = false;
  /** Stands for the state before the oldest step that is kept. */
  #origin: object = {};

  /** The name of the step that `undo()` would take back, or undefined. */
  get undoName(): string | undefined {
    return this.#done.at(-1)?.name;
  }

  get redoName(): string | undefined {
    return this.#undone.at(-1)?.name;
  }

  /** The same object whenever the history is at the same place. A document compares it with the one that it saved. */
  get state(): object {
    return this.#done.at(-1) ?? this.#origin;
  }

  /** Records a change that has just been made. Changes made by undoing are not recorded. */
  add(step: UndoStep): void {
    const valid = typeof step?.name === 'string' && typeof step.undo === 'function' && typeof step.redo === 'function';
    expectThat(valid, 'UndoManager add()', 'a `name` with `undo` and `redo` functions', step);
    if (this.#replaying) return;
    if (this.#group) return void this.#group.push(step);
    this.#undone = [];
    if (this.#done.push(step) > this.limit) this.#origin = this.#done.shift() as object;
    this.#changed();
  }

  /** Makes one step of all that `change` adds. Groups may nest. */
  group(name: string, change: () => void): void {
    const outer = this.#group;
    const steps = (this.#group = [] as UndoStep[]);
    try {
      change();
    } finally {
      this.#group = outer;
      const undo = (): void => steps.toReversed().forEach((step) => step.undo());
      if (steps.length) this.add({ name, undo, redo: () => steps.forEach((step) => step.redo()) });
    }
  }

  undo(): void {
    this.#replay(this.#done, this.#undone, 'undo');
  }

  redo(): void {
    this.#replay(this.#undone, this.#done, 'redo');
  }

  clear(): void {
    this.#origin = this.state;
    this.#done = [];
    this.#undone = [];
    this.#changed();
  }

  // A step that throws stays where it is, and can be tried again.
  #replay(from: UndoStep[], to: UndoStep[], action: 'undo' | 'redo'): void {
    const step = from.at(-1);
    if (!step || this.#replaying) return;
    this.#replaying = true;
    try {
      step[action]();
    } finally {
      this.#replaying = false;
    }
    to.push(from.pop() as UndoStep);
    this.#changed();
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

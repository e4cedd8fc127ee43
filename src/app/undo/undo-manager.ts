import { expectThat } from '../../core/errors.js';

export interface UndoStep {
  /** What the Edit menu calls it, such as "Typing". */
  name: string;
  undo(): void;
  redo(): void;
}

/** Something that can change without telling the history, as a text field can. @internal */
export interface HistoryFollower {
  /** The history is about to be used, so what has changed must be added now. */
  catchUp(): void;
  /** A step was added, or the history was cleared. */
  arrived(state: object, byAdding: boolean): void;
  /** A step was undone or redone. */
  returned(state: object): void;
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
  readonly #followers = new Set<HistoryFollower>();
  #catchingUp = false;

  /** The name of the step that `undo()` would take back, or undefined. */
  get undoName(): string | undefined {
    this.catchUp();
    return this.#done.at(-1)?.name;
  }

  get redoName(): string | undefined {
    this.catchUp();
    return this.#undone.at(-1)?.name;
  }

  /** The same object whenever the history is at the same place. A document compares it with the one that it saved. */
  get state(): object {
    this.catchUp();
    return this.#place;
  }

  get #place(): object {
    return this.#done.at(-1) ?? this.#origin;
  }

  /** Records a change that has just been made. Changes made by undoing are not recorded. */
  add(step: UndoStep): void {
    const valid = typeof step?.name === 'string' && typeof step.undo === 'function' && typeof step.redo === 'function';
    expectThat(valid, 'UndoManager add()', 'a `name` with `undo` and `redo` functions', step);
    if (this.#replaying) return;
    if (this.#group) return void this.#group.push(step);
    this.#undone = [];
    if (this.#done.push(step) > this.limit) this.#origin = this.#done.shift() ?? this.#origin;
    for (const follower of this.#followers) follower.arrived(step, true);
    this.#changed();
  }

  /** Makes one step of all that `change` adds. Groups may nest. */
  group(name: string, change: () => void): void {
    const outer = this.#group;
    const steps: UndoStep[] = (this.#group = []);
    try {
      change();
      if (!steps.length) this.catchUp();
    } finally {
      this.#group = outer;
      const undo = (): void => steps.toReversed().forEach((step) => step.undo());
      if (steps.length) this.add({ name, undo, redo: () => steps.forEach((step) => step.redo()) });
    }
  }

  undo(): void {
    this.catchUp();
    this.#replay(this.#done, this.#undone, 'undo');
  }

  redo(): void {
    this.catchUp();
    this.#replay(this.#undone, this.#done, 'redo');
  }

  /** Forgets every step. What tracked fields hold now is where undoing will end. */
  clear(): void {
    this.#origin = this.state;
    this.#done = [];
    this.#undone = [];
    for (const follower of this.#followers) follower.arrived(this.#origin, false);
    this.#changed();
  }

  /** Returns the function that undoes this. @internal */
  follow(follower: HistoryFollower): () => void {
    this.#followers.add(follower);
    return () => void this.#followers.delete(follower);
  }

  /** Whether `group()` is collecting steps. @internal */
  get grouping(): boolean {
    return !!this.#group;
  }

  /** Takes in what has changed unseen. @internal */
  catchUp(): void {
    if (this.#replaying || this.#catchingUp) return;
    this.#catchingUp = true;
    try {
      for (const follower of this.#followers) follower.catchUp();
    } finally {
      this.#catchingUp = false;
    }
  }

  // A step that throws stays where it is, and can be tried again.
  #replay(from: UndoStep[], to: UndoStep[], action: 'undo' | 'redo'): void {
    const step = from.at(-1);
    if (!step || this.#replaying) return;
    this.#replaying = true;
    try {
      step[action]();
      to.push(...from.splice(-1));
    } finally {
      for (const follower of this.#followers) follower.returned(this.#place);
      this.#replaying = false;
    }
    this.#changed();
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

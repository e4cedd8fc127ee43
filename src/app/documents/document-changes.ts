import type { UndoManager } from '../undo/undo-manager.js';

/** Where a document is in its undo history, and how many changes it has had outside that. */
export interface Moment {
  state: object;
  marks: number;
}

/** Whether a document differs from what is in its file. */
export class DocumentChanges {
  /** Goes up with every edit, also with one that is undone again. */
  #count = 0;
  #marks = 0;
  /** Undefined when the file holds no state that the document could return to. */
  #saved: Moment | undefined;
  /** What a save under way is writing. */
  #writing: Moment | undefined;
  readonly #history: UndoManager;
  readonly #changed: () => void;

  constructor(history: UndoManager, changed: () => void) {
    this.#history = history;
    this.#changed = changed;
    this.#saved = this.now;
    history.addEventListener('change', this.edited);
  }

  get now(): Moment {
    return { state: this.#history.state, marks: this.#marks };
  }

  isAt(moment: Moment | undefined): boolean {
    return this.#history.state === moment?.state && this.#marks === moment.marks;
  }

  /** Undoing back to the saved state does not count while a save is replacing that. */
  get modified(): boolean {
    return !this.isAt(this.#saved) || (!!this.#writing && !this.isAt(this.#writing));
  }

  /** Whether the last step of the history must not grow, since a file stands for it. */
  get sealed(): boolean {
    const { state } = this.#history;
    return state === this.#saved?.state || state === this.#writing?.state;
  }

  edited = (): void => {
    this.#count++;
    this.#changed();
  };

  mark(): void {
    this.#marks++;
    this.edited();
  }

  /** Gives a function that says whether there has been an edit since now. */
  watch(): () => boolean {
    this.#history.catchUp();
    const count = this.#count;
    return () => (this.#history.catchUp(), this.#count !== count);
  }

  setWriting(moment: Moment | undefined): void {
    this.#writing = moment;
    this.#changed();
  }

  setSaved(moment: Moment | undefined): void {
    this.#saved = moment;
    this.#changed();
  }
}

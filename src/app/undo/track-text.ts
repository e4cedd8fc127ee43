import { matchesChord } from '../../behaviors/keyboard/chord.js';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { chordFor } from '../../behaviors/keyboard/shortcuts.js';
import { expectThat } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import { isElement, isUpgraded } from '../../core/nodes.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import { onScriptedEdit } from './scripted-edits.js';
import { TextVersion, difference } from './text-version.js';
import type { HistoryFollower, UndoManager, UndoStep } from './undo-manager.js';

export type TextField = HTMLElement &
  Pick<HTMLTextAreaElement, 'value' | 'selectionStart' | 'selectionEnd' | 'setSelectionRange'>;

/** By `inputType`. Each of these edits is a step of its own; any other is typing. */
const stepNames: Record<string, Phrase> = {
  insertFromPaste: 'Paste',
  deleteByCut: 'Cut',
  insertFromDrop: 'Move',
  deleteByDrag: 'Move',
  insertReplacementText: 'Replace',
};

const historyActions: Record<string, 'undo' | 'redo'> = { historyUndo: 'undo', historyRedo: 'redo' };
const historyKeys = { 'Mod+Z': 'undo', 'Mod+Shift+Z': 'redo' } as const;

/** Fields whose undo belongs to a manager rather than to the browser. */
export const trackedFields = new WeakMap<Element, UndoManager>();

/**
 * Knows a field's text at every place in a history, and puts that text back whenever the history returns there. So it
 * does not matter who changed the field, or what other steps do to it.
 */
class TextTracker implements HistoryFollower {
  readonly #field: TextField;
  readonly #manager: UndoManager;
  readonly #isSealed: () => boolean;
  /** By the manager's `state`. */
  readonly #versions = new WeakMap<object, TextVersion>();
  #current: TextVersion;
  /** The manager's `state`. */
  #place: object;
  /** The `beforeinput` of the edit that is under way, and where the caret was then. */
  #announced?: { event: InputEvent; caret: number };
  /** The user's last edit, which the next may continue. */
  #last?: { step: object; event: Event; inputType: string; caret: number };
  /** The step that takes in what the script now running does: one that it added, or the edit that it answers. */
  #scriptStep?: object;
  #ownStep?: UndoStep;

  constructor(field: TextField, manager: UndoManager, isSealed: () => boolean) {
    this.#field = field;
    this.#manager = manager;
    this.#isSealed = isSealed;
    this.#current = new TextVersion(field.value);
    this.#versions.set((this.#place = manager.state), this.#current);
    // One of ours takes the text in its markup only as it enters a page, and that is no edit.
    if (isUpgraded(field) && !field.hasUpdated) {
      const firstRender = {
        hostUpdated: (): void => {
          field.removeController(firstRender);
          this.#noteText();
        },
      };
      field.addController(firstRender);
    }
  }

  /** Records what scripts have done to the field. */
  catchUp(): void {
    this.#record('Edit', this.#scriptStep);
  }

  scriptEdited(): void {
    const last = this.#last;
    if (last && last.event.eventPhase !== Event.NONE) this.#scriptStep = last.step;
    this.#catchUpAfterScript();
  }

  /** Not at once, since the script may go on to add a step of its own for the change. */
  #catchUpAfterScript(): void {
    queueMicrotask(() => {
      this.#manager.catchUp();
      this.#scriptStep = undefined;
    });
  }

  arrived(state: object, byAdding: boolean): void {
    this.#place = state;
    this.#last = undefined;
    this.#noteText();
    this.#scriptStep = byAdding && state !== this.#ownStep ? state : undefined;
    this.#catchUpAfterScript();
  }

  returned(state: object): void {
    this.#place = state;
    this.#last = this.#scriptStep = undefined;
    const version = this.#versions.get(state);
    if (version) this.#show(version);
    else this.#noteText();
  }

  beforeInput(event: InputEvent): void {
    const action = historyActions[event.inputType];
    if (!action) {
      this.#manager.catchUp();
      this.#announced = { event, caret: this.#field.selectionStart };
    } else if (!event.defaultPrevented) {
      event.preventDefault();
      // Chromium has one history for the page, and sends this to the last field edited, wherever focus is.
      if (hasFocusWithin(this.#field)) this.#manager[action]();
    }
  }

  input(event: Event & { inputType?: string }): void {
    const announced = this.#announced?.event.defaultPrevented ? undefined : this.#announced;
    this.#announced = undefined;
    const action = historyActions[event.inputType ?? ''];
    if (action) {
      // `execCommand` has used the browser's own history, which knows only some of the edits.
      this.#show(this.#current);
      return this.#manager[action]();
    }
    const inputType = announced?.event.inputType ?? event.inputType ?? '';
    const name = stepNames[inputType] ?? 'Typing';
    const last = this.#last;
    const typesOn =
      name === 'Typing' &&
      last &&
      !stepNames[last.inputType] &&
      (announced?.event.isComposing || announced?.caret === last.caret);
    // Text that is dragged within the field is first deleted and then dropped.
    const endsMove = inputType === 'insertFromDrop' && last?.inputType === 'deleteByDrag';
    const step = this.#record(name, typesOn || endsMove ? last?.step : undefined);
    if (step) this.#last = { step, event, inputType, caret: this.#field.selectionStart };
  }

  /** A browser announces Undo and Redo only while its own history has some, so the keys are taken if nothing else wants them. */
  keyDown(event: KeyboardEvent): void {
    for (const [keys, action] of Object.entries(historyKeys)) {
      const chord = chordFor(keys);
      if (!chord || !matchesChord(chord, event)) continue;
      const takeKey = (heard: Event): void => {
        if (heard !== event || event.defaultPrevented) return;
        event.preventDefault();
        this.#manager[action]();
      };
      windowOf(this.#field).addEventListener('keydown', takeKey, { once: true });
    }
  }

  /** Gives the step that has the field's change, if there was one: `joined` if that is still open, or else a new one. */
  #record(name: Phrase, joined: object | undefined): object | undefined {
    const before = this.#current;
    const after = (this.#current = before.changedTo(this.#field.value));
    if (after === before) return undefined;
    if (joined === this.#place && !this.#manager.grouping && !this.#isSealed()) {
      this.#versions.set(joined, after);
      return joined;
    }
    const step: UndoStep = {
      name: say(this.#field, name),
      undo: () => this.#show(before),
      redo: () => this.#show(this.#versions.get(step) ?? after),
    };
    this.#manager.add((this.#ownStep = step));
    return step;
  }

  #noteText(): void {
    this.#current = this.#current.changedTo(this.#field.value);
    this.#versions.set(this.#place, this.#current);
  }

  #show(version: TextVersion): void {
    const field = this.#field;
    const { text } = (this.#current = version);
    if (text === field.value) return;
    const { at, added } = difference(field.value, text);
    field.value = text;
    // Fields for e-mail addresses and numbers have no selection to set.
    if (field.selectionStart !== null) field.setSelectionRange(at, at + added.length);
  }
}

export function expectTextField(field: TextField): void {
  expectThat(isElement(field) && typeof field.value === 'string', 'trackText()', 'a text field or text area', field);
}

/**
 * Records a text field's edits in a manager, whether the user makes them or a script. Typing without a break is one
 * step, unless `isSealed` says that the last step must stay as it is, as after a save. Returns the function that stops it.
 */
export function trackText(field: TextField, manager: UndoManager, isSealed = (): boolean => false): () => void {
  expectTextField(field);
  expectThat(typeof manager?.follow === 'function', 'trackText()', 'an UndoManager', manager);
  const tracker = new TextTracker(field, manager, isSealed);
  const stops = [
    manager.follow(tracker),
    ...onScriptedEdit(field, () => tracker.scriptEdited()),
    listen(field, {
      beforeinput: (event) => tracker.beforeInput(event),
      input: (event) => tracker.input(event),
      keydown: (event) => tracker.keyDown(event),
    }),
  ];
  trackedFields.set(field, manager);
  return () => {
    stops.forEach((stop) => stop());
    trackedFields.delete(field);
  };
}

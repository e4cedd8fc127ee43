import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { isKeyTaken } from '../../behaviors/keyboard/key-owner.js';
import { isTab, listen } from '../../core/events.js';
import { isElement } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { closest, contains } from '../../core/tree.js';
import type { Mark } from '../rows/rows.js';
import type { ItemView } from './item-view.js';

export interface Editor {
  readonly element: HTMLElement;
  /** Each choice is offered as it is made, as with a checkbox. */
  readonly offersAtOnce?: boolean;
  read(): unknown;
  /** Why its value cannot be offered, if it cannot. */
  problem?(): string;
  /** It has just been given focus for the first time. */
  opened?(): void;
}

export type Refuse = (reason?: string) => void;

export interface EditTerms {
  /** The column of the cell. Without one, it is the name that is edited. */
  lane?: string;
  editor: Editor;
  /** Tells the page of a new value, and says whether it was let through. */
  offer(item: unknown, value: unknown, refuse: Refuse): boolean;
  /** Whether the item can still be edited in this way. */
  applies?(item: unknown): boolean;
  /** Where Return or Tab goes once the value is taken. It is asked first, since the value may move the row. */
  onward?(event: KeyboardEvent, index: number): () => void;
}

interface Edit extends EditTerms {
  mark: Mark;
  /** What is drawn. It lives as long as the edit, wherever the row goes. */
  box: HTMLElement;
  /** The value that needs no telling. */
  known: unknown;
  refusal?: { value: unknown; reason: string };
}

const menus = '[role=menu],[role=menubar]';

/** One name or cell being edited. The view only tells of the new value; the caller changes its data. */
export class Editing {
  current?: Edit;
  readonly #view: ItemView;

  constructor(view: ItemView) {
    this.#view = view;
  }

  /** Opens an editor, unless another has a value that is refused. */
  start(index: number, terms: EditTerms): boolean {
    const { host, model } = this.#view;
    const mark = model.rows.markAt(index);
    if (this.current && !this.#offer(this.current)) {
      this.#open(this.current);
      return false;
    }
    const box = Object.assign(host.ownerDocument.createElement('span'), { className: 'editor' });
    const edit: Edit = { ...terms, mark, box, known: undefined };
    box.append(terms.editor.element);
    listen(box, {
      keydown: (event) => this.#onKeyDown(event, edit),
      change: () => edit.editor.offersAtOnce && this.#offer(edit),
      focusout: ({ relatedTarget }) => queueMicrotask(() => this.#onBlur(edit, relatedTarget)),
    });
    this.#open(edit);
    terms.editor.opened?.();
    edit.known = terms.editor.read();
    return this.current === edit;
  }

  /** Offers the value, and closes the editor if it is taken. */
  accept(): boolean {
    const edit = this.current;
    const taken = !!edit && this.#offer(edit);
    if (taken) this.#close(edit);
    return taken;
  }

  /** Finds the edited row again. If it has gone, the edit ends with no word to the page. */
  follow(): void {
    const { model, host } = this.#view;
    const edit = this.current;
    if (!edit) return;
    const index = model.rows.find(edit.mark);
    edit.mark.index = index;
    if (!model.canSelect(index) || host.isDisabled || edit.applies?.(model.rows.at(index)) === false)
      this.current = undefined;
  }

  #open(edit: Edit): void {
    const { host, viewport } = this.#view;
    this.current = edit;
    host.requestUpdate();
    host.flush();
    if (this.current !== edit) return;
    viewport.reveal(edit.mark.index);
    edit.editor.element.focus({ preventScroll: true });
    this.#view.revealAcross(edit.editor.element);
  }

  #close(edit: Edit): void {
    if (this.current !== edit) return;
    this.current = undefined;
    if (hasFocusWithin(edit.box)) this.#view.scroller.focus({ preventScroll: true });
    this.#view.host.requestUpdate();
  }

  /** Says whether the editor's value is now one that the page has. */
  #offer(edit: Edit): boolean {
    const { model, host } = this.#view;
    const { known, editor } = edit;
    const value = editor.read();
    const index = model.rows.find(edit.mark);
    const usualReason = say(host, 'That was not accepted.');
    let reason: string | undefined;
    if (!Object.is(value, known) && index >= 0) {
      // A listener may start another edit, which must not offer this value again.
      edit.known = value;
      reason = editor.problem?.() || undefined;
      const refuse: Refuse = (given) => (reason = String(given || usualReason));
      // A page that cancels a rename has its own way to say why.
      if (!reason && !edit.offer(model.rows.at(index), value, refuse))
        reason ??= edit.lane === undefined ? '' : usualReason;
    }
    edit.refusal = reason === undefined ? undefined : { value, reason };
    if (edit.refusal) edit.known = known;
    editor.element.ariaInvalid = edit.refusal ? 'true' : null;
    host.requestUpdate();
    return !edit.refusal;
  }

  #onBlur(edit: Edit, next: EventTarget | null): void {
    const { host } = this.#view;
    const focused = focusedElement(host.ownerDocument) ?? (isElement(next) ? next : undefined);
    // A menu has focus only for a while, and its command may be meant for the editor.
    if (this.current !== edit || contains(edit.box, focused) || closest(focused, menus)) return;
    if (!host.isConnected) return this.#close(edit);
    // So has an alert that says why a value was refused. That value is not offered again.
    const wasRefused = !!edit.refusal && Object.is(edit.refusal.value, edit.editor.read());
    if (wasRefused && closest(focused, '[role=alertdialog]')) return;
    if (!wasRefused) this.#offer(edit);
    if (!edit.refusal?.reason) this.#close(edit);
  }

  #onKeyDown(event: KeyboardEvent, edit: Edit): void {
    const moves = event.key === 'Enter' || (isTab(event) && !!edit.onward && !event.ctrlKey && !event.altKey);
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if ((!moves && event.key !== 'Escape') || isKeyTaken(event, edit.box)) return;
    event.preventDefault();
    if (!moves) return this.#close(edit);
    const onward = edit.onward?.(event, edit.mark.index);
    if (this.accept()) onward?.();
  }
}

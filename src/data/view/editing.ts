import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { isKeyTaken } from '../../behaviors/keyboard/key-owner.js';
import { isTab, listen } from '../../core/events.js';
import { isElement } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { closest, contains, setAttribute } from '../../core/tree.js';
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
  /** Edits that were refused after they had closed, and wait for the present one to end. */
  readonly #returned: Edit[] = [];

  constructor(view: ItemView) {
    this.#view = view;
  }

  /** Opens an editor, unless another has a value that is refused. */
  start(index: number, terms: EditTerms): boolean {
    const { host, model } = this.#view;
    const mark = model.rows.markAt(index);
    if (this.current && !this.#offer(this.current)) {
      this.#describe(this.current);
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
    if (taken) this.#close(edit, true);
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

  #open(edit: Edit, takesFocus = true): void {
    const { host, viewport } = this.#view;
    this.current = edit;
    host.requestUpdate();
    host.flush();
    if (this.current !== edit || !takesFocus) return;
    viewport.reveal(edit.mark.index);
    edit.editor.element.focus({ preventScroll: true });
    this.#view.revealAcross(edit.editor.element);
  }

  #close(edit: Edit, refocus: boolean): void {
    if (this.current !== edit) return;
    this.current = undefined;
    if (refocus && hasFocusWithin(edit.box)) this.#view.scroller.focus({ preventScroll: true });
    this.#view.host.requestUpdate();
    const returned = this.#returned.shift();
    if (returned) queueMicrotask(() => this.#return(returned));
  }

  /** Says whether the editor's value is now one that the page has. */
  #offer(edit: Edit): boolean {
    const { model, host } = this.#view;
    const { known, editor } = edit;
    const value = editor.read();
    const index = model.rows.find(edit.mark);
    let isDeciding = true;
    const refuse = (reason: string): void => {
      edit.known = known;
      this.#setRefusal(edit, { value, reason });
      if (!isDeciding) this.#return(edit);
    };
    const usualReason = say(host, 'That was not accepted.');
    this.#setRefusal(edit, undefined);
    if (Object.is(value, known) || index < 0) return true;
    edit.known = value;
    const problem = editor.problem?.();
    if (problem) refuse(problem);
    else if (!edit.offer(model.rows.at(index), value, (reason) => refuse(String(reason || usualReason))))
      // A page that cancels a rename has its own way to say why.
      refuse(edit.refusal?.reason ?? (edit.lane === undefined ? '' : usualReason));
    isDeciding = false;
    return !edit.refusal;
  }

  #setRefusal(edit: Edit, refusal: Edit['refusal']): void {
    const { element } = edit.editor;
    if (!refusal && !edit.refusal) return;
    edit.refusal = refusal;
    setAttribute(element, 'aria-invalid', refusal && 'true');
    element.removeAttribute('aria-description');
    this.#view.host.requestUpdate();
  }

  /** Opens an edit again with its value, but not over what the user has typed since. */
  #return(edit: Edit): void {
    const { current } = this;
    if (current === edit) return;
    if (current && !Object.is(current.editor.read(), current.known)) this.#returned.push(edit);
    else this.#open(edit, hasFocusWithin(this.#view.host));
  }

  #onBlur(edit: Edit, next: EventTarget | null): void {
    const { host } = this.#view;
    const focused = focusedElement(host.ownerDocument) ?? (isElement(next) ? next : undefined);
    // A menu has focus only for a while, and its command may be meant for the editor.
    if (this.current !== edit || contains(edit.box, focused) || closest(focused, menus)) return;
    if (!host.isConnected) return this.#close(edit, false);
    // So has an alert that says why a value was refused. That value is not offered again.
    const wasRefused = !!edit.refusal && Object.is(edit.refusal.value, edit.editor.read());
    if (wasRefused && closest(focused, '[role=alertdialog]')) return;
    if (!wasRefused) this.#offer(edit);
    if (edit.refusal?.reason) this.#describe(edit);
    else this.#close(edit, false);
  }

  /** A reason is announced as it appears. This has it said again when focus comes back. */
  #describe({ editor, refusal }: Edit): void {
    setAttribute(editor.element, 'aria-description', refusal?.reason || null);
  }

  #onKeyDown(event: KeyboardEvent, edit: Edit): void {
    const moves = event.key === 'Enter' || (isTab(event) && !!edit.onward && !event.ctrlKey && !event.altKey);
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if ((!moves && event.key !== 'Escape') || isKeyTaken(event, edit.box)) return;
    event.preventDefault();
    if (!moves) return this.#close(edit, true);
    const onward = edit.onward?.(event, edit.mark.index);
    if (this.accept()) onward?.();
  }
}

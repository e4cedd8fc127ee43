import { isKeyTaken } from '../../behaviors/keyboard/key-owner.js';
import { listen, originOf } from '../../core/events.js';
import { type LineOf, copyFrom } from './copying.js';
import { viewCommands } from './edit-menu.js';
import type { ItemView } from './item-view.js';
import { letTabLeave } from './tab-after-click.js';
import { type DraggingOptions, ViewDragging } from './view-dragging.js';
import { ViewKeys } from './view-keys.js';
import { type PointerOptions, ViewPointer } from './view-pointer.js';

export interface InputOptions extends PointerOptions, DraggingOptions {
  /** Gets each key first, and says whether it took it. */
  key?(event: KeyboardEvent, keys: ViewKeys): boolean;
  /** How Copy writes the rows. By default, as their names. */
  liner?(): LineOf;
}

/** The events of a view that can leave a shadow tree. From a cell's content, the page would take them for the view's own. */
const viewEvents = ['input', 'change', 'aqua-invoke', 'aqua-rename', 'aqua-edit', 'aqua-drop'];

/** Connects a view to pointer, keys, the clipboard, and drag and drop. */
export class ViewInput {
  readonly #keys: ViewKeys;
  readonly #pointer: ViewPointer;
  readonly #view: ItemView;
  readonly #options: InputOptions;

  constructor(view: ItemView, options: InputOptions = {}) {
    this.#view = view;
    this.#options = options;
    this.#keys = new ViewKeys(view, !!options.spatial);
    this.#pointer = new ViewPointer(view, options);
    view.host.addController({ hostUpdated: () => view.host.hasUpdated || this.#attach() });
  }

  #attach(): void {
    const view = this.#view;
    const pointer = this.#pointer;
    const { host, model, scroller, shown } = view;
    listen(scroller, {
      pointerdown: (press) => host.isDisabled || pointer.down(press),
      click: (event) => !model.canSelect(view.indexOf(event)) && view.invoke(view.indexOf(event)),
      dblclick: (event) => host.isDisabled || pointer.doubleClick(event),
      focus: () => this.#keys.begin(),
      keydown: (event) => this.#onKeyDown(event),
      // This comes only if no default button has taken the key.
      keypress: (event) => event.key === 'Enter' && originOf(event) === scroller && view.invoke(model.active),
    });
    listen(
      shown.content,
      {
        pointerdown: (press) => pointer.isOnControl(press) && shown.holdDuring(press),
        focusin: (event) => this.#onFocusInRow(event),
        // A cell that was waiting for the user to leave can now be drawn. Focus is on its way until the next task.
        focusout: () => setTimeout(() => host.requestUpdate()),
      },
      true,
    );
    view.onNewRows.push(() => scroller.matches(':focus') && this.#keys.begin());
    for (const type of viewEvents) shown.content.addEventListener(type, (event) => event.stopPropagation());
    letTabLeave(host);
    viewCommands.offer(host, {
      copy: copyFrom(view, this.#options.liner),
      selectAll: { enabled: () => host.multiple, run: () => view.byUser(() => model.selectAll()) },
    });
    new ViewDragging(view, pointer, this.#options);
  }

  #onFocusInRow(event: FocusEvent): void {
    const { model } = this.#view;
    const index = this.#view.indexOf(event);
    if (index >= 0) model.act(index, 'move');
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { scroller, host } = this.#view;
    this.#pointer.cancelRename();
    if (host.isDisabled || isKeyTaken(event, scroller)) return;
    const isOwn = originOf(event) === scroller;
    if (isOwn ? this.#options.key?.(event, this.#keys) || this.#keys.down(event) : this.#leavesCell(event))
      event.preventDefault();
  }

  #leavesCell(event: KeyboardEvent): boolean {
    const { scroller, shown } = this.#view;
    const inDialog = this.#pointer.isOn(event, 'dialog');
    const leaves = (event.key === 'Escape' || event.key === 'F2') && !!shown.on(event) && !inDialog;
    if (leaves) scroller.focus({ preventScroll: true });
    return leaves;
  }
}

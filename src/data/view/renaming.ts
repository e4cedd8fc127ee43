import { bubbling, emit } from '../../core/events.js';
import { say } from '../../core/strings.js';
import type { Editor, Refuse } from './editing.js';
import type { ItemView } from './item-view.js';

export interface AquaRenameDetail {
  item: unknown;
  name: string;
  /** Keeps the name in the field, and shows why. Call it during the event. */
  refuse: Refuse;
}

/** Where a name ends, and its extension begins. */
const extension = /(?!^)\.[^.]*$|$/;

/** A field with some text, of which the first `selected` letters are selected. */
export function textEditor(
  host: Element,
  label: string,
  text: string,
  selected = text.length,
): Editor & { element: HTMLInputElement } {
  const element = host.ownerDocument.createElement('input');
  Object.assign(element, { className: 'rename', ariaLabel: label, value: text, autocomplete: 'off' });
  return { element, read: () => element.value, opened: () => element.setSelectionRange(0, selected) };
}

/** Renames a row in place. */
export function startRenaming(view: ItemView, index = view.model.active): void {
  const { host, model } = view;
  if (!model.canSelect(index)) return;
  const text = view.nameOf(model.rows.at(index));
  view.editing.start(index, {
    editor: textEditor(host, say(host, 'Name'), text, text.search(extension)),
    offer(item, value, refuse) {
      const detail: AquaRenameDetail = { item, name: String(value), refuse };
      const isNew = detail.name.trim() && detail.name !== view.nameOf(item);
      return !isNew || emit(host, 'aqua-rename', detail, { ...bubbling, cancelable: true });
    },
  });
}

import { text } from '../../core/attributes.js';
import type { ItemView } from './item-view.js';
import { ViewProperties } from './view-properties.js';

/**
 * A view of an array of items, which it never changes: it tells what the user asked for, and the caller gives it new items.
 *
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @fires {CustomEvent<{item: unknown}>} aqua-invoke - An item was opened, by double-click or Return. Bubbles.
 * @fires {CustomEvent<{item: unknown, name: string}>} aqua-rename - The user typed a new name. Cancel it to keep the field open. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped here. Bubbles.
 * @fires {CustomEvent<{items: unknown[], effect: string}>} aqua-drag-end - A drag from here ended, with `move`, `copy` or `none`.
 * @csspart item - Each item.
 * @partsOf ScrollBars
 * @cssstate drop-target - A drop would go into the view itself.
 */
export abstract class DataView extends ViewProperties {
  /** Names it for assistive technology. */
  @text() label!: string;

  protected abstract readonly view: ItemView;

  /** The items. Set it again after changing them. */
  get items(): unknown[] {
    return this.view.model.outline.roots;
  }

  set items(items: readonly unknown[]) {
    this.view.setItems(items);
  }

  /** The selected items, in the order in which they show. */
  get selectedItems(): unknown[] {
    return this.view.model.selectedItems;
  }

  set selectedItems(items: readonly unknown[]) {
    this.view.setSelected(items);
  }

  /** Selects every item, if it is `multiple`. */
  selectAll(): void {
    if (this.multiple) this.view.model.selectAll();
  }

  /** Scrolls the item at a place among those that show into view. */
  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    this.view.scrollToIndex(index, align);
  }

  /** Starts renaming the item that has focus. */
  rename(): void {
    this.view.renaming.start();
  }

  override focus(options?: FocusOptions): void {
    this.view.viewport.scroller?.focus(options);
  }
}

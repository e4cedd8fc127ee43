import { text } from '../../core/attributes.js';
import { ViewProperties } from './view-properties.js';

/**
 * A view of items, which it never changes: it tells what the user asked for, and the caller gives it new items.
 *
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @csspart item - Each item.
 * @csspart message - Why a value was refused.
 * @cssstate drop-target - A drop would go into the view itself.
 */
export abstract class DataView extends ViewProperties {
  /** Names it for assistive technology. */
  @text() label!: string;

  /** The items. Set it again after changing them. With `loadItems`, those that are at hand. */
  get items(): unknown[] {
    return this.view.source.items;
  }

  set items(items: readonly unknown[]) {
    this.view.source.items = items;
  }

  /** The selected items, in the order in which they show. With `loadItems`, those that it has given. */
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

  override focus(options?: FocusOptions): void {
    this.view.scroller?.focus(options);
  }
}

import type { PropertyDeclarations } from 'lit';
import { flag, number, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { RowRange } from '../rows/remote.js';
import type { ItemLoader } from './item-source.js';
import type { ItemView } from './item-view.js';
import { startRenaming } from './renaming.js';

export type Accepts = (item: unknown, target: unknown) => boolean;

/**
 * What the views have in common.
 *
 * @slot empty - What shows when there are no items.
 * @slot loading - What shows in place of “Loading…” until there are.
 * @fires {CustomEvent<{item: unknown}>} aqua-invoke - An item was opened, by double-click or Return. Bubbles.
 * @fires {CustomEvent<AquaRenameDetail>} aqua-rename - The user typed a new name. Cancel it to keep the field open. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped here. Bubbles.
 * @fires {CustomEvent<{items: unknown[], effect: string}>} aqua-drag-end - A drag from here ended, with `move`, `copy` or `none`.
 * @fires {CustomEvent<RowRange>} aqua-range-change - Other rows show than before.
 * @csspart field - The frame.
 * @partsOf ScrollBars
 */
export abstract class ViewProperties extends AquaElement {
  static override properties: PropertyDeclarations = {
    items: { attribute: false, noAccessor: true },
    selectedItems: { attribute: false, noAccessor: true },
    loadItems: { attribute: false, noAccessor: true },
    accepts: { attribute: false },
    container: { attribute: false },
  };

  /** More than one item can be selected. */
  @flag() multiple!: boolean;
  /** The field that tells items apart when they are replaced. Without it, a list takes their value and other views their `id`. */
  @text() itemKey!: string;
  /** Items can be dragged. */
  @flag() draggableItems!: boolean;
  /** Items can be renamed in place, with Return, F2 or a click on a selected name. */
  @flag() renamable!: boolean;
  /** Has no frame, for a view that fills a window. */
  @flag() borderless!: boolean;
  /** Its items are on their way. While it has none, it says so. */
  @flag() loading!: boolean;
  /** How many items `loadItems` can give. Without it, rows are added until a reply is empty. */
  @number() itemCount?: number;

  /** Says whether a dragged item, or a `File`, may be dropped on `target`: a folder, or undefined for the view. */
  declare accepts?: Accepts;
  /** What the items are in. Drags between views of the same container move; others copy. */
  declare container?: unknown;

  /** @internal */
  abstract readonly view: ItemView;

  /** Gives some of the items, in place of `items`, as they come into view. Another function refreshes them. */
  get loadItems(): ItemLoader | undefined {
    return this.view.source.load;
  }

  set loadItems(load: ItemLoader | undefined) {
    this.view.source.load = load;
  }

  /** The selected rows by their places, with those that `loadItems` has not given. */
  get selectedRanges(): RowRange[] {
    this.view.source.followCount();
    return this.view.model.selectedRanges;
  }

  /** Loads what was loaded again, and draws it anew. The place, the selection and an edit stay. */
  refresh(): void {
    this.view.source.refresh();
  }

  /** Scrolls the item at a place among those that show into view. */
  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    this.view.scrollToIndex(index, align);
  }

  /** Starts renaming the item that has focus. */
  rename(): void {
    startRenaming(this.view);
  }
}

export type ViewSettings = Omit<ViewProperties, keyof AquaElement | 'view'>;

/** Gives the same members to a view that must extend another class. Its `@mixes` tag tells the manifest. */
export function mixViewProperties(view: typeof AquaElement): void {
  // Reading the attributes makes Lit collect the properties. A minifier would drop a plain read.
  Reflect.get(ViewProperties, 'observedAttributes');
  for (const [key, options] of ViewProperties.elementProperties) view.createProperty(key, options);
  const keysByAttribute = { ...view.prototype.keysByAttribute, ...ViewProperties.prototype.keysByAttribute };
  for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(ViewProperties.prototype)))
    if (key !== 'constructor') Object.defineProperty(view.prototype, key, member);
  view.prototype.keysByAttribute = keysByAttribute;
}

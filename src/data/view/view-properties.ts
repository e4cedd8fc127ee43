import type { PropertyDeclarations, ReactiveElement } from 'lit';
import { flag, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';

export type Accepts = (item: unknown, target: unknown) => boolean;

/** The settings that the list, the table and the icon view have in common. */
export abstract class ViewProperties extends AquaElement {
  static override properties: PropertyDeclarations = {
    items: { attribute: false, noAccessor: true },
    selectedItems: { attribute: false, noAccessor: true },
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

  /** Says whether a dragged item, or a `File`, may be dropped on `target`: a folder, or undefined for the view. */
  declare accepts?: Accepts;
  /** What the items are in. Drags between views of the same container move; others copy. */
  declare container?: unknown;
}

export type ViewSettings = Omit<ViewProperties, keyof AquaElement>;

/** Gives the same properties to a view that must extend another class. Its `@mixes` tag tells the manifest. */
export function mixViewProperties(view: typeof ReactiveElement): void {
  // Reading the attributes makes Lit collect the properties. A minifier would drop a plain read.
  Reflect.get(ViewProperties, 'observedAttributes');
  for (const [key, options] of ViewProperties.elementProperties) {
    const accessor = Object.getOwnPropertyDescriptor(ViewProperties.prototype, key);
    view.createProperty(key, options);
    if (accessor) Object.defineProperty(view.prototype, key, accessor);
  }
}

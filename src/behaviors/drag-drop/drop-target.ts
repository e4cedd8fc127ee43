import { expectThat } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { flatPath } from '../../core/tree.js';

export interface Dragged {
  items: unknown[];
  /** The element that the drag began on. Null for files from the operating system. */
  source: Element | null;
  /** What the items are in, such as a volume. A drop within the same container moves; any other copies. */
  container: unknown;
}

export interface Drop extends Point, Omit<Dragged, 'container'> {
  effect: 'move' | 'copy';
  /** How far the pointer went. */
  offset: Point;
}

export interface AquaDropDetail extends Drop {
  /** The folder that the items were dropped on; undefined for the element itself. */
  target: unknown;
  /** The row before which they were dropped; -1 on a tile of the Dock. */
  index: number;
}

export interface DropTargetOptions {
  /** Asked of every item. One refusal refuses the whole drag. */
  accepts(item: unknown, at: Point, dragged: Dragged): boolean;
  drop(drop: Drop): void;
  /** By default, the element itself. */
  container?: () => unknown;
  /** A drop here always moves, as on the Trash. */
  moves?: () => boolean;
  /** Shows where a drop would land, or with no point that it would not. By default, sets `data-aqua-drop-target`. */
  highlight?(at: Point | undefined, dragged: Dragged): void;
}

export interface Destination {
  readonly element: Element;
  readonly options: DropTargetOptions;
}

const targets = new WeakMap<Element, DropTargetOptions>();

/** The innermost target around an element, if it takes every item. */
export function destinationAt(element: Element | undefined, at: Point, dragged: Dragged): Destination | undefined {
  const target = flatPath(element).find((node) => targets.has(node));
  const options = target && targets.get(target);
  return options && dragged.items.every((item) => options.accepts(item, at, dragged))
    ? { element: target, options }
    : undefined;
}

export function highlight({ element, options }: Destination, at: Point | undefined, dragged: Dragged): void {
  if (options.highlight) options.highlight(at, dragged);
  else element.toggleAttribute('data-aqua-drop-target', !!at);
}

export function deliver(
  { element, options }: Destination,
  at: Point,
  offset: Point,
  dragged: Dragged,
  copy: boolean,
): Drop {
  const within = dragged.container === (options.container?.() ?? element);
  const effect = dragged.source && (options.moves?.() || (within && !copy)) ? 'move' : 'copy';
  const drop: Drop = { items: dragged.items, source: dragged.source, effect, x: at.x, y: at.y, offset };
  options.drop(drop);
  return drop;
}

function onFileDrag(element: Element, event: DragEvent): void {
  const { dataTransfer, type } = event;
  const options = targets.get(element);
  if (!options || event.defaultPrevented || !dataTransfer?.types.includes('Files')) return;
  // Until the drop, a browser tells only the files' types.
  const items =
    type === 'drop'
      ? [...dataTransfer.files]
      : [...dataTransfer.items].flatMap(({ kind, type }) => (kind === 'file' ? new File([], '', { type }) : []));
  const dragged = { items, source: null, container: null };
  const destination = type === 'dragleave' ? undefined : destinationAt(element, event, dragged);
  highlight({ element, options }, destination && type === 'dragover' ? event : undefined, dragged);
  if (destination || type === 'drop') event.preventDefault();
  if (destination && type === 'drop') deliver(destination, event, { x: 0, y: 0 }, dragged, true);
}

/** Lets an element take dragged items, and files from the operating system. Returns the function that undoes this. */
export function dropTarget(element: Element, options: DropTargetOptions): () => void {
  expectThat(element?.nodeType === 1, 'dropTarget()', 'an element', element);
  expectThat(
    typeof options?.accepts === 'function' && typeof options.drop === 'function',
    'dropTarget()',
    '`accepts` and `drop` functions',
    options,
  );
  const onDrag = (event: DragEvent): void => onFileDrag(element, event);
  const stop = listen(element, { dragover: onDrag, dragleave: onDrag, drop: onDrag });
  targets.set(element, options);
  return () => {
    stop();
    targets.delete(element);
  };
}

import { expectThat } from '../../core/errors.js';
import { consume, listen } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { say, sayWith } from '../../core/strings.js';
import { closest, windowOf } from '../../core/tree.js';
import { announce } from '../feedback/announce.js';
import { startDrag } from '../pointer/drag.js';
import { focusedElement } from '../keyboard/focus.js';
import { DragImage } from './drag-image.js';
import { type Destination, type Dragged, type Drop, deliver, destinationAt, highlight } from './drop-target.js';

export interface DragSourceOptions {
  /** What a drag carries, asked when it begins. None means no drag. */
  items(): unknown[];
  /** Whether a press may begin a drag. By default, any. */
  canStart?(press: PointerEvent): boolean;
  /** The elements to draw under the pointer. By default, the source. */
  images?(): Element[];
  /** By default, the element itself. */
  container?: () => unknown;
  /** Told of the drop, or of none. After a move, the source removes its items. */
  ended?(drop: Drop | undefined): void;
}

const threshold = 3;
/** A finger that moves sooner than this is scrolling. */
const touchHold = 300;

function elementAt(owner: Document, { x, y }: Point): Element | undefined {
  let element = owner.elementFromPoint(x, y);
  for (let inner; element?.shadowRoot && (inner = element.shadowRoot.elementFromPoint(x, y)) && inner !== element;) {
    if (inner.getRootNode() !== element.shadowRoot) break;
    element = inner;
  }
  return element ?? undefined;
}

/** One drag, by pointer or by keys, from pick-up to drop. */
class Carrying {
  readonly #dragged: Dragged;
  readonly #options: DragSourceOptions;
  #destination?: Destination;

  constructor(source: Element, items: unknown[], options: DragSourceOptions) {
    this.#dragged = { items, source, container: options.container?.() ?? source };
    this.#options = options;
  }

  over(element: Element | undefined, at: Point): void {
    const destination = destinationAt(element, at, this.#dragged);
    if (this.#destination && this.#destination.element !== destination?.element)
      highlight(this.#destination, undefined, this.#dragged);
    this.#destination = destination;
    if (destination) highlight(destination, at, this.#dragged);
  }

  /** Says whether something took the drop. */
  end(at: Point | undefined, offset: Point, copy: boolean): boolean {
    const destination = this.#destination;
    if (destination) highlight(destination, undefined, this.#dragged);
    const drop = at && destination && deliver(destination, at, offset, this.#dragged, copy);
    this.#options.ended?.(drop);
    return !!drop;
  }
}

function followPointer(source: Element, press: PointerEvent, options: DragSourceOptions): void {
  const owner = source.ownerDocument;
  let carrying: Carrying | undefined;
  let image: DragImage | undefined;
  let offset = { x: 0, y: 0 };
  const held = (event: Event): boolean =>
    press.pointerType !== 'touch' || event.timeStamp - press.timeStamp > touchHold;
  const stopTouch = listen(source, {
    touchmove: (event) => (carrying || held(event)) && event.cancelable && event.preventDefault(),
  });
  const stop = startDrag(
    press,
    {
      threshold,
      begin: (event) => {
        const items = held(event) && !closest(focusedElement(owner), '[role=menu]') ? options.items() : [];
        if (!items.length) return void (stop(), stopTouch());
        carrying = new Carrying(source, items, options);
        image = new DragImage(options.images?.() ?? [source], source);
      },
      move: (by, event) => {
        image?.moveTo((offset = by));
        carrying?.over(elementAt(owner, event), event);
      },
      end: (cancelled, event) => {
        const release = event as PointerEvent;
        image?.remove(!carrying?.end(cancelled ? undefined : release, offset, release.altKey));
      },
    },
    source,
  );
  const done = listen(
    windowOf(source),
    { pointerup: () => (done(), stopTouch()), pointercancel: () => (done(), stopTouch()) },
    true,
  );
}

/** Option-Return picks up. Focus then chooses the destination, Return drops and Escape cancels. */
function followKeys(source: Element, items: unknown[], options: DragSourceOptions): void {
  const carrying = new Carrying(source, items, options);
  const middleOf = (element = focusedElement(source.ownerDocument)): Point => {
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = (element?.ariaActiveDescendantElement ?? element)?.getBoundingClientRect() ?? {};
    return { x: x + Math.min(width / 2, 40), y: y + height / 2 };
  };
  const start = middleOf();
  const follow = (): void => carrying.over(focusedElement(source.ownerDocument), middleOf());
  const end = (drops: boolean, copy: boolean): void => {
    const at = middleOf();
    stop();
    follow();
    const dropped = carrying.end(drops ? at : undefined, { x: at.x - start.x, y: at.y - start.y }, copy);
    announce(source, say(source, dropped ? 'Dropped.' : 'Not dropped.'));
  };
  const stop = listen(
    windowOf(source),
    {
      keydown: (event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        consume(event);
        if (!event.repeat) end(event.key === 'Enter' && source.isConnected, event.altKey);
      },
      keyup: follow,
      pointerdown: () => end(false, false),
    },
    true,
  );
  announce(
    source,
    sayWith(source, 'Picked up {0}. Go to where it should be, and press Return. Escape cancels.', items.length),
  );
}

/** Lets items be dragged from an element, by mouse, touch or keyboard. Returns the function that undoes this. */
export function dragSource(element: Element, options: DragSourceOptions): () => void {
  expectThat(element?.nodeType === 1, 'dragSource()', 'an element', element);
  expectThat(typeof options?.items === 'function', 'dragSource()', 'an `items` function', options);
  return listen(element, {
    pointerdown: (press) =>
      !press.button && options.canStart?.(press) !== false && followPointer(element, press, options),
    keydown: (event) => {
      const items = event.key === 'Enter' && event.altKey && !event.defaultPrevented ? options.items() : [];
      if (!items.length) return;
      event.preventDefault();
      followKeys(element, items, options);
    },
    // A browser lets a touch be kept from scrolling only if something was listening before it began.
    touchmove: () => {},
  });
}

import { viewportBox } from '../../core/coordinates.js';
import { expectThat } from '../../core/errors.js';
import { consume, listen, originOf } from '../../core/events.js';
import { type Point, between } from '../../core/geometry.js';
import { isElement } from '../../core/nodes.js';
import { say, sayWith } from '../../core/strings.js';
import { closest, windowOf } from '../../core/tree.js';
import { announce } from '../feedback/announce.js';
import { startDrag } from '../pointer/drag.js';
import { isCaptured } from '../pointer/gesture.js';
import { interruptionsOf } from '../pointer/interruption.js';
import { focusedElement, isTextEntry } from '../keyboard/focus.js';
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
/** How far into a wide element a drop by keys lands. */
const keyInset = 40;

/** Presses that have picked something up, so that of nested sources only the innermost does. */
const carried = new WeakSet<Event>();

/** The innermost element at a point, inside any shadow roots. */
function elementAt(root: Document | ShadowRoot, { x, y }: Point): Element | undefined {
  const element = root.elementFromPoint(x, y);
  // A shadow root also answers with what is slotted into it, or with its own host.
  if (element?.getRootNode() !== root) return undefined;
  return (element.shadowRoot && elementAt(element.shadowRoot, { x, y })) ?? element;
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
  let frame = 0;
  const held = (event: Event): boolean =>
    press.pointerType !== 'touch' || event.timeStamp - press.timeStamp > touchHold;
  const stopTouch = listen(source, {
    touchmove: (event) => (carrying || held(event)) && event.cancelable && event.preventDefault(),
  });
  const lifted = (): void => {
    stopTouch();
    stopWaiting();
  };
  const stopWaiting = listen(windowOf(source), { pointerup: lifted, pointercancel: lifted }, true);
  const begin = (event: PointerEvent): void => {
    const free = held(event) && !carried.has(press) && !closest(focusedElement(owner), '[role=menu]');
    const items = free ? options.items() : [];
    if (!items.length) {
      stop();
      return lifted();
    }
    carried.add(press);
    carrying = new Carrying(source, items, options);
    image = new DragImage(options.images?.() ?? [source], source);
  };
  // What is under a pointer changes while it rests too: a view scrolls, or its data changes.
  const lookUnder = ({ x, y }: Point): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => lookUnder({ x, y }));
    carrying?.over(elementAt(owner, { x, y }), { x, y });
  };
  const move = (_: Point, event: PointerEvent): void => {
    image?.moveBy(between(press, event));
    if (carrying) lookUnder(event);
  };
  const end = (_: boolean, release?: PointerEvent): void => {
    let dropped = false;
    try {
      if (release) lookUnder(release);
      dropped = !!carrying?.end(release, between(press, release ?? press), !!release?.altKey);
    } finally {
      cancelAnimationFrame(frame);
      image?.remove(!dropped);
    }
  };
  const stop = startDrag(press, { threshold, outlastsHiding: true, begin, move, end }, source);
}

/** Where the keyboard's focus would drop: near the start of the focused element, or of its active row. */
function focusPoint(owner: Document): Point {
  const focused = focusedElement(owner);
  const { x, y, width, height } = focused ? viewportBox(focused.ariaActiveDescendantElement ?? focused) : new DOMRect();
  return { x: x + Math.min(width / 2, keyInset), y: y + height / 2 };
}

/** Option-Return picks up. Focus then chooses the destination, Return drops and Escape cancels. */
function followKeys(source: Element, items: unknown[], options: DragSourceOptions): void {
  const owner = source.ownerDocument;
  const carrying = new Carrying(source, items, options);
  const interruption = interruptionsOf(source, true);
  const start = focusPoint(owner);
  const follow = (): void => carrying.over(focusedElement(owner), focusPoint(owner));
  const end = (drops: boolean, copy = false): void => {
    const at = focusPoint(owner);
    stop();
    follow();
    const dropped = carrying.end(drops ? at : undefined, between(start, at), copy);
    announce(source, say(source, dropped ? 'Dropped.' : 'Not dropped.'));
  };
  const stop = listen(
    windowOf(source),
    {
      keydown: (event) => {
        // The key is then for whatever interrupted, such as an alert.
        if (interruption()) return end(false);
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        consume(event);
        if (!event.repeat) end(event.key === 'Enter', event.altKey);
      },
      keyup: follow,
      pointerdown: () => end(false),
    },
    true,
  );
  announce(
    source,
    sayWith(source, 'Picked up {0}. Go to where it should be, and press Return. Escape cancels.', items.length),
  );
}

/** Whether something inside the source has a drag of its own: a slider's thumb, or the text of a field. */
function isTakenInside(press: PointerEvent, source: Element): boolean {
  const origin = originOf(press);
  return origin !== source && (isCaptured(press) || isTextEntry(origin) || origin.matches('input[type=range]'));
}

/** Lets items be dragged from an element, by mouse, touch or keyboard. Returns the function that undoes this. */
export function dragSource(element: Element, options: DragSourceOptions): () => void {
  expectThat(isElement(element), 'dragSource()', 'an element', element);
  expectThat(typeof options?.items === 'function', 'dragSource()', 'an `items` function', options);
  return listen(element, {
    pointerdown: (press) => {
      if (press.button || isTakenInside(press, element) || options.canStart?.(press) === false) return;
      followPointer(element, press, options);
    },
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

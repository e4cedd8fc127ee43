import { Memory } from '../../behaviors/storage/memory.js';
import type { BaseElement } from '../../core/base-element.js';
import { emit } from '../../core/events.js';
import { type Box, type Size, clamp } from '../../core/geometry.js';
import { type StoredState, storedNumber } from '../../core/store.js';
import {
  type ZoomAxis,
  leavesStandard,
  placeNew,
  reachable,
  sides,
  standardFrame,
  wholeIn,
} from '../desktop/frames.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { WindowPlacement } from './window-placement.js';

const originSides = ['x', 'y'];
const sizeSides = ['width', 'height'];

const px = (length: number | undefined): string => (length === undefined ? '' : `${length}px`);

export interface Framed extends BaseElement {
  readonly manager: WindowManager | undefined;
  readonly kind: string;
  readonly zoomAxis: ZoomAxis;
  readonly minWidth: number;
  readonly minHeight: number;
  readonly maxWidth: number;
  readonly maxHeight: number;
  readonly standardWidth: number;
  readonly standardHeight: number;
  zoomed: boolean;
  collapsed: boolean;
}

/** A window's place and size on a desktop. */
export class WindowFraming {
  placed = false;
  /** The user state. It is kept when the desktop is too small for it, so the window can go back. A missing size fits the content. */
  readonly wanted: Partial<Box> = {};
  readonly placement: WindowPlacement;
  /** The frame of the sheet that it shows. */
  sheet?: HTMLElement;
  readonly #window: Framed;
  readonly #memory: Memory;
  #shown: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** A zoomed window that was nudged by less than it takes to leave the standard state. */
  #nudged?: Box;

  constructor(window: Framed) {
    this.#window = window;
    this.placement = new WindowPlacement(window);
    this.#memory = new Memory(window, 'windows');
  }

  get #area(): Box {
    return (this.#window.manager as WindowManager).desk.area;
  }

  /** Where it is now. */
  get frame(): Box {
    if (!this.placed) this.place();
    return this.#window.zoomed ? this.#shown : { ...this.#shown, ...this.#fitsContent() };
  }

  #fitsContent(): Partial<Size> {
    const window = this.#window;
    const { width, height } = this.wanted;
    return {
      ...(width === undefined && { width: window.offsetWidth }),
      ...(height === undefined && !window.collapsed && { height: window.offsetHeight }),
    };
  }

  limit({ width, height }: Size): Size {
    const { minWidth, minHeight, maxWidth, maxHeight } = this.#window;
    return { width: clamp(width, minWidth, maxWidth), height: clamp(height, minHeight, maxHeight) };
  }

  /** Placing it takes a layout, which is wasted unless the window has its size by then. */
  presize(): void {
    const { width, height } = this.wanted;
    this.placement.set({ width: px(width), height: px(height) });
  }

  /** Gives it its first frame: the remembered one, else that of its attributes, else the guidelines' place. */
  place(): void {
    const window = this.#window;
    const { manager } = window;
    if (!manager || !this.#area.width) return;
    const { wanted } = this;
    const stored = this.#memory.read();
    for (const side of sides) wanted[side] = storedNumber(stored[side]) ?? wanted[side];
    this.placed = true;
    if (typeof stored.zoomed === 'boolean')
      Object.assign(window, { zoomed: stored.zoomed, collapsed: stored.collapsed === true });
    if (wanted.x === undefined || wanted.y === undefined) this.#chooseOrigin(manager, { ...wanted });
    this.#memory.assume(this.#remembered);
    this.refit();
  }

  #chooseOrigin(manager: WindowManager, given: Partial<Box>): void {
    const window = this.#window;
    const others = manager.windows.filter(
      (other) => other.framing !== this && other.framing.placed && manager.shows(other),
    );
    const origin = placeNew(
      this.#userFrame,
      window.kind === 'document',
      this.#area,
      others.map((other) => other.framing.frame),
    );
    Object.assign(this.wanted, { x: given.x ?? origin.x, y: given.y ?? origin.y });
    // While the page is still being read, the window's content and the Dock may be yet to come.
    if (window.ownerDocument.readyState !== 'loading') return;
    const again = (): void => {
      Object.assign(this.wanted, { x: given.x, y: given.y });
      this.placed = false;
      manager.update();
    };
    window.ownerDocument.addEventListener('readystatechange', again, { once: true });
  }

  get #userFrame(): Box {
    const { x = 0, y = 0, width = 0, height = this.#shown.height } = this.wanted;
    if (this.wanted.width === undefined || this.wanted.height === undefined) this.#size(this.wanted);
    return { x, y, ...this.limit({ width, height, ...this.#fitsContent() }) };
  }

  get #standard(): Box {
    const { standardWidth: width, standardHeight: height, zoomAxis } = this.#window;
    return standardFrame(this.#userFrame, this.limit({ width, height }), zoomAxis, this.#area);
  }

  /** Brings the frame on screen into line with the state and the room. */
  refit(): void {
    if (!this.#window.manager) return;
    if (!this.placed) return this.#window.manager.update();
    if (!this.#area.width) return;
    const { zoomed } = this.#window;
    if (!zoomed) this.#nudged = undefined;
    const frame = reachable(zoomed ? (this.#nudged ?? this.#standard) : this.#userFrame, this.#area);
    const { width, height } = this.wanted;
    this.show(frame);
    this.#size(
      zoomed
        ? frame
        : { width: width === undefined ? width : frame.width, height: height === undefined ? height : frame.height },
    );
    if (this.sheet) this.#makeRoom(this.sheet);
  }

  #size({ width, height }: Partial<Size>): void {
    const { minWidth, minHeight, maxWidth, maxHeight } = this.#window;
    const area = this.#area;
    this.placement.set({
      width: px(width),
      height: px(height),
      minWidth: px(Math.min(minWidth, area.width)),
      minHeight: px(Math.min(minHeight, area.height)),
      maxWidth: px(Math.min(width ?? Math.max(minWidth, 640), maxWidth, area.width)),
      maxHeight: px(Math.min(maxHeight, area.height)),
    });
  }

  /** Draws a frame without making it the state. A move changes only a transform, so nothing is laid out. */
  show(frame: Box, resized = false): void {
    this.#shown = frame;
    this.placement.set({ translate: `${frame.x}px ${frame.y}px` });
    if (resized) this.#size(frame);
  }

  /** The user has moved or resized it. */
  commit(frame: Box, resized: boolean): void {
    const window = this.#window;
    if (window.zoomed && !leavesStandard(this.#standard, frame)) this.#nudged = frame;
    else {
      Object.assign(this.wanted, resized || window.zoomed ? frame : { x: frame.x, y: frame.y });
      window.zoomed = false;
    }
    // Where the user puts it, it stays, even with a sheet.
    this.sheet = undefined;
    this.refit();
    this.remember();
    emit(window, resized ? 'aqua-resize' : 'aqua-move', { ...this.frame });
  }

  /** Moves it just far enough for its sheet to show whole. */
  #makeRoom({ offsetWidth: width, offsetHeight, offsetParent }: HTMLElement): void {
    const frame = this.frame;
    const overhang = (width - frame.width) / 2;
    const height =
      (offsetParent?.getBoundingClientRect().y ?? 0) - this.#window.getBoundingClientRect().y + offsetHeight;
    const { x, y } = wholeIn({ x: frame.x - overhang, y: frame.y, width, height }, this.#area);
    this.show({ ...frame, x: Math.round(x + overhang), y: Math.round(y) });
  }

  get #remembered(): StoredState {
    const { zoomed, collapsed } = this.#window;
    return { ...this.wanted, zoomed, collapsed };
  }

  remember(): void {
    if (this.#window.manager) this.#memory.write(this.#remembered, [originSides, sizeSides]);
  }

  /** Leaves no trace of the desktop on the element. */
  release(): void {
    this.placed = false;
    this.placement.clear();
  }
}

import { Memory } from '../../behaviors/storage/memory.js';
import type { BaseElement } from '../../core/base-element.js';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { warn } from '../../core/errors.js';
import { emit } from '../../core/events.js';
import { type Box, type Size, clamp } from '../../core/geometry.js';
import { type StoredState, storedNumber } from '../../core/store.js';
import { setAttribute } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { furnitureOf } from '../desktop/contracts.js';
import {
  type DrawerRoom,
  type Side,
  type ZoomAxis,
  besideDrawers,
  leavesStandard,
  placeNew,
  reachable,
  sides,
  standardFrame,
  wholeIn,
} from '../desktop/frames.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { type PlacementStyles, WindowPlacement } from './window-placement.js';

const originSides = ['x', 'y'];
const sizeSides = ['width', 'height'];

const px = (length: number | undefined): string => (length === undefined ? '' : `${length}px`);

/** How wide a window without a width may get with its content. */
const widestFit = 640;
const noArea: Box = { x: 0, y: 0, width: 0, height: 0 };
/** The attributes, beside the four sides, that have a say in the frame. */
const shaping = /^(zoom.*|.*-(width|height))$/;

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
  readonly #drawers = new Map<Element, DrawerRoom>();
  #shown = noArea;
  /** A zoomed window that was nudged by less than it takes to leave the standard state. */
  #nudged?: Box;

  constructor(window: Framed) {
    this.#window = window;
    this.placement = new WindowPlacement(window);
    this.#memory = new Memory(window, 'windows');
  }

  get #area(): Box {
    return besideDrawers(this.#window.manager?.desk.area ?? noArea, [...this.#drawers.values()]);
  }

  setSide(side: Side, length: number | undefined): void {
    const value = length?.toString() ?? null;
    // The user may have moved it away from what the attribute says already.
    if (value === this.#window.getAttribute(side)) this.followAttribute(side);
    else setAttribute(this.#window, side, value);
  }

  /** Takes in a changed attribute, and says whether it is one that shapes the frame. */
  followAttribute(name: string): boolean {
    const side = sides.find((each) => each === name);
    if (!side && !shaping.test(name)) return false;
    if (side) {
      const given = this.#window.getAttribute(side);
      const length = parseFloat(given ?? '');
      if (given && !Number.isFinite(length)) warn(this.#window, `${side}="${given}" is not valid. Use a number.`);
      this.wanted[side] = Number.isFinite(length) ? length : undefined;
    }
    this.refit();
    return true;
  }

  /** Tells it of a drawer that is open, or without `room` of one that no longer is. */
  leaveRoom(drawer: Element, room: DrawerRoom | undefined): void {
    const known = this.#drawers.get(drawer);
    if (known?.edge === room?.edge && known?.extent === room?.extent) return;
    if (room) this.#drawers.set(drawer, room);
    else this.#drawers.delete(drawer);
    this.refit();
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

  /** Placing it takes a layout, which is wasted unless the window has the frame by then that it will most likely get. */
  prepare(): void {
    const { x = 0, y = 0 } = this.wanted;
    this.placement.prepare({ translate: `${x}px ${y}px`, ...this.#sizeStyles(this.wanted) });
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
    // The window's content, the menu bar and the Dock may be yet to be read, or to be defined.
    const chosen = { ...this.wanted };
    const again = (): void => {
      if (!this.placed || this.wanted.x !== chosen.x || this.wanted.y !== chosen.y) return;
      Object.assign(this.wanted, { x: given.x, y: given.y });
      this.placed = false;
      manager.update();
    };
    const page = window.ownerDocument;
    if (page.readyState === 'loading') page.addEventListener('readystatechange', again, { once: true });
    else whenUpgraded(furnitureOf(manager.desk), again);
  }

  get #userFrame(): Box {
    const { x = 0, y = 0, width = 0, height = this.#shown.height } = this.wanted;
    if (this.wanted.width === undefined || this.wanted.height === undefined)
      this.#size(this.#givenSides(wholeIn({ x, y, ...this.limit({ width, height }) }, this.#area)));
    return { x, y, ...this.limit({ width, height, ...this.#fitsContent() }) };
  }

  /** Leaves out the lengths that fit the content. */
  #givenSides({ width, height }: Size): Partial<Size> {
    return {
      ...(this.wanted.width !== undefined && { width }),
      ...(this.wanted.height !== undefined && { height }),
    };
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
    this.show(frame);
    this.#size(zoomed ? frame : this.#givenSides(frame));
    if (this.sheet) this.#makeRoom(this.sheet);
  }

  #size(size: Partial<Size>): void {
    this.placement.set(this.#sizeStyles(size, this.#area));
  }

  /** A length that is given is within its limits already. One that fits the content is kept within them by CSS. */
  #sizeStyles({ width, height }: Partial<Size>, room: Size = { width: Infinity, height: Infinity }): PlacementStyles {
    const { minWidth, minHeight, maxWidth, maxHeight } = this.#window;
    const limitOf = (length: number): string => (length < Infinity ? px(length) : '');
    const [fitsWidth, fitsHeight] = [width === undefined, height === undefined];
    return {
      width: px(width),
      height: px(height),
      minWidth: fitsWidth ? px(Math.min(minWidth, room.width)) : '',
      minHeight: fitsHeight ? px(Math.min(minHeight, room.height)) : '',
      maxWidth: fitsWidth ? limitOf(Math.min(Math.max(minWidth, widestFit), maxWidth, room.width)) : '',
      maxHeight: fitsHeight ? limitOf(Math.min(maxHeight, room.height)) : '',
    };
  }

  /** Draws a frame without making it the state. A move changes only a transform, so nothing is laid out. */
  show(frame: Box, resized = false): void {
    this.#shown = frame;
    this.placement.set({ translate: `${frame.x}px ${frame.y}px` });
    if (resized) this.#size(frame);
  }

  /** The same for a step of a move by the user, or without a frame for its end. */
  carry(frame?: Box): void {
    this.#shown = frame ?? this.#shown;
    this.placement.carry(frame && `${frame.x}px ${frame.y}px`);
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

  /** Moves it just far enough for its sheet to show whole. A sheet that is too tall for that scrolls. */
  #makeRoom(sheet: HTMLElement): void {
    const frame = this.frame;
    const top = sheet.offsetParent ? boxIn(this.#window, viewportBox(sheet.offsetParent)).y : 0;
    sheet.style.maxHeight = `min(${px(Math.floor(this.#area.height - top))}, 100dvh)`;
    const { offsetWidth: width, offsetHeight } = sheet;
    const overhang = (width - frame.width) / 2;
    const { x, y } = wholeIn({ x: frame.x - overhang, y: frame.y, width, height: top + offsetHeight }, this.#area);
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

/** Where windows go. Boxes are in the desktop's coordinates; `area` is what the menu bar and the Dock leave free. */
import { type Box, type Point, type Size, clamp } from '../../core/geometry.js';

export const sides = ['x', 'y', 'width', 'height'] as const;
export type Side = (typeof sides)[number];

const titleHeight = 22;
/** How much of a title bar stays on screen: enough for its buttons and something to grab. */
const grip = 96;
const stagger = 20;
const phoneWidth = 520;

export function wholeIn(frame: Box, area: Box): Box {
  const width = Math.min(frame.width, area.width);
  const height = Math.min(frame.height, area.height);
  return {
    width,
    height,
    x: clamp(frame.x, area.x, area.x + area.width - width),
    y: clamp(frame.y, area.y, area.y + area.height - height),
  };
}

/** The nearest frame whose title bar can be grabbed. On a phone, the nearest that shows whole. */
export function reachable(frame: Box, area: Box): Box {
  const whole = wholeIn(frame, area);
  if (area.width < phoneWidth) return whole;
  const kept = Math.min(grip, whole.width);
  return {
    ...whole,
    x: clamp(frame.x, area.x + kept - whole.width, area.x + area.width - kept),
    y: clamp(frame.y, area.y, area.y + area.height - titleHeight),
  };
}

/**
 * A new window's place: centred across, at the top for a document and a third of the way down for others, then
 * staggered until it covers no other window's corner.
 */
export function placeNew(size: Size, isDocument: boolean, area: Box, others: readonly Point[]): Point {
  const fitted = wholeIn({ ...size, x: 0, y: 0 }, area);
  const [right, bottom] = [area.x + area.width - fitted.width, area.y + area.height - fitted.height];
  const first = {
    x: Math.round((area.x + right) / 2),
    y: isDocument ? area.y : Math.round(area.y + (bottom - area.y) / 3),
  };
  const taken = ({ x, y }: Point): boolean =>
    others.some((other) => Math.abs(other.x - x) < stagger / 2 && Math.abs(other.y - y) < stagger / 2);
  let place = first;
  for (let count = 0; count < others.length && taken(place); count++) {
    place = {
      x: place.x + stagger > right ? area.x : place.x + stagger,
      y: place.y + stagger > bottom ? area.y : place.y + stagger,
    };
  }
  return place;
}

export type ZoomAxis = 'full' | 'horizontal' | 'vertical';

/** The standard state: the standard size, moved as little as it takes to show whole. */
export function standardFrame(user: Box, standard: Size, axis: ZoomAxis, area: Box): Box {
  return wholeIn(
    {
      ...user,
      width: axis === 'vertical' ? user.width : standard.width,
      height: axis === 'horizontal' ? user.height : standard.height,
    },
    area,
  );
}

/** A change of at least 7 px makes a zoomed window's frame its new user state. */
export function leavesStandard(standard: Box, frame: Box): boolean {
  return sides.some((side) => Math.abs(standard[side] - frame[side]) >= 7);
}

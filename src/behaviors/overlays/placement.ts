/** Where a popup goes, in viewport coordinates. */
import { type Box, type Point, type Size, clamp } from '../../core/geometry.js';

export interface Placement extends Point {
  maxHeight: number;
}

export interface Scene {
  popup: Size;
  viewport: Size;
  rtl: boolean;
}

function within({ x, y }: Point, { popup, viewport }: Scene, maxHeight = viewport.height): Placement {
  return {
    x: clamp(x, 0, viewport.width - popup.width),
    y: clamp(y, 0, viewport.height - Math.min(popup.height, maxHeight)),
    maxHeight,
  };
}

/** Under its anchor, or over it when it does not fit there and above is roomier. */
export function placeBelow(anchor: Box, scene: Scene, align: 'start' | 'centre' = 'start'): Placement {
  const { popup, viewport, rtl } = scene;
  const slack = anchor.width - popup.width;
  const x = anchor.x + (align === 'centre' ? slack / 2 : rtl ? slack : 0);
  const bottom = anchor.y + anchor.height;
  const below = viewport.height - bottom;
  const flips = popup.height > below && anchor.y > below;
  const room = clamp(flips ? anchor.y : below, 0, viewport.height);
  return within({ x, y: flips ? anchor.y - Math.min(popup.height, room) : bottom }, scene, room);
}

/** After its anchor in reading direction, or before it when it fits only there. */
export function placeBeside(anchor: Box, scene: Scene): Placement {
  const sides = [anchor.x + anchor.width, anchor.x - scene.popup.width];
  if (scene.rtl) sides.reverse();
  const x = sides.find((left) => left >= 0 && left + scene.popup.width <= scene.viewport.width) ?? (sides[0] as number);
  return within({ x, y: anchor.y }, scene);
}

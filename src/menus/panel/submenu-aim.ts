import type { Box, Point } from '../../core/geometry.js';

const margin = 8;

/** Whether a pointer that went from `from` to `to` is on its way to a submenu: inside the wedge to its near edge. */
export function isAimedAt(submenu: Box, from: Point, to: Point): boolean {
  const edge = from.x < submenu.x ? submenu.x : submenu.x + submenu.width;
  const progress = (to.x - from.x) / (edge - from.x);
  if (!(progress > 0 && progress <= 1)) return false;
  const along = (y: number): number => from.y + (y - from.y) * progress;
  return to.y >= along(submenu.y - margin) && to.y <= along(submenu.y + submenu.height + margin);
}

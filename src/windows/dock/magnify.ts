import type { BaseElement } from '../../core/base-element.js';
import { clamp } from '../../core/geometry.js';
import { motion } from '../../themes/read-token.js';

const greatest = 1.8;
/** How many tiles to each side grow with the one under the pointer. */
const reach = 2.5;

/** Sizes the tiles for where the pointer is. Distance is counted in tiles, so their growth does not feed back into it. */
export function magnify(tiles: BaseElement[], event: PointerEvent, axis: 'x' | 'y'): void {
  const length = axis === 'x' ? 'width' : 'height';
  const boxes = tiles.map((tile) => tile.getBoundingClientRect());
  const reversed = (boxes[0]?.[axis] ?? 0) > (boxes[1]?.[axis] ?? Infinity);
  const passed = boxes.reduce((sum, box) => sum + clamp((event[axis] - box[axis]) / box[length], 0, 1), 0);
  const at = (reversed ? tiles.length - passed : passed) - 0.5;
  const on = event.type === 'pointermove' && event.pointerType !== 'touch' && !!tiles[0] && motion(tiles[0], 1) > 0;
  tiles.forEach((tile, index) => {
    const nearness = on ? Math.cos((Math.min(Math.abs(index - at) / reach, 1) * Math.PI) / 2) ** 2 : 0;
    tile.find('button')?.style.setProperty('--_zoom', String(1 + (greatest - 1) * nearness));
  });
}

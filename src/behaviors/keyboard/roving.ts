import { originOf } from '../../core/events.js';
import { type Point, clamp } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';

export interface Roving {
  /** Which arrow keys move. */
  axis: 'horizontal' | 'vertical' | 'both';
  rtl?: boolean;
  /** Stop at the ends instead of going round. */
  bounded?: boolean;
}

/** -1 or 1 for an arrow key that moves backward or forward along an axis, else 0. */
export function arrowStep(key: string, { axis, rtl }: Roving): number {
  if (axis !== 'vertical' && key === 'ArrowRight') return rtl ? -1 : 1;
  if (axis !== 'vertical' && key === 'ArrowLeft') return rtl ? 1 : -1;
  if (axis !== 'horizontal' && key === 'ArrowDown') return 1;
  if (axis !== 'horizontal' && key === 'ArrowUp') return -1;
  return 0;
}

/** How far an arrow key moves something on screen; undefined for other keys. */
export function arrowOffset(key: string, length: number): Point | undefined {
  const [x, y] = [arrowStep(key, { axis: 'horizontal' }), arrowStep(key, { axis: 'vertical' })];
  return x || y ? { x: x * length, y: y * length } : undefined;
}

/** Where a key moves from `index` (-1 for nowhere yet) among `count` items; undefined if it is no movement key. */
export function rovingIndex(key: string, index: number, count: number, roving: Roving): number | undefined {
  if (!count) return undefined;
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  const step = arrowStep(key, roving);
  if (!step) return undefined;
  if (index < 0) return step > 0 ? 0 : count - 1;
  return roving.bounded ? clamp(index + step, 0, count - 1) : (index + step + count) % count;
}

/** The item that a key press moves to. When there is one, the key's default action is prevented. */
export function rove<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item | undefined,
  roving: Roving,
): Item | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const rtl = roving.rtl ?? isRtl(originOf(event));
  const index = rovingIndex(
    event.key,
    items.findIndex((item) => item === current),
    items.length,
    { ...roving, rtl },
  );
  if (index === undefined) return undefined;
  event.preventDefault();
  return items[index];
}

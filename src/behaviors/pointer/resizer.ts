import type { Point } from '../../core/geometry.js';
import { startDrag } from './drag.js';
import { arrowOffset } from '../keyboard/roving.js';

export interface Resizable {
  get(): number;
  /** Called for every step. */
  set(size: number): void;
  /** How much bigger a movement on screen makes it. */
  growth(offset: Point): number;
  done?(size: number): void;
}

/** The `pointerdown` and `keydown` listener of a handle that changes one length. */
export function resizer({ get, set, growth, done }: Resizable): (event: PointerEvent | KeyboardEvent) => void {
  return (event) => {
    const start = get();
    let size = start;
    if ('key' in event) {
      const offset = arrowOffset(event.key, 10);
      const change = event.key === 'Home' ? -Infinity : event.key === 'End' ? Infinity : offset && growth(offset);
      if (!change) return;
      event.preventDefault();
      set(start + change);
      done?.(start + change);
    } else if (!event.button) {
      event.preventDefault();
      startDrag(event, {
        move: (offset) => set((size = start + growth(offset))),
        end: (cancelled) => (cancelled ? set(start) : done?.(size)),
      });
    }
  };
}

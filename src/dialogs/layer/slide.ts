import type { BaseElement } from '../../core/base-element.js';
import { motion } from '../../themes/read-token.js';

/** Slides a sheet out from under its edge, or back. Undefined if there is no motion to wait for. */
export function slide(layer: BaseElement, direction: 'in' | 'out'): Promise<void> | undefined {
  const duration = motion(layer, direction === 'in' ? 240 : 160);
  if (!duration) return undefined;
  const translate = ['0 calc(-100% - 20px)', '0 0'];
  if (direction === 'out') translate.reverse();
  const animation = layer
    .find('.frame')
    ?.animate({ translate }, { duration, easing: `ease-${direction === 'in' ? 'out' : 'in'}`, fill: 'both' });
  // A timer ends it even in a tab that draws no frames.
  return new Promise((resolve) =>
    setTimeout(() => {
      animation?.cancel();
      resolve();
    }, duration),
  );
}

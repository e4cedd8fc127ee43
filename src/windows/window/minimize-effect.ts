import type { BaseElement } from '../../core/base-element.js';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { clamp } from '../../core/geometry.js';
import { motion } from '../../themes/read-token.js';

const fullDuration = 420;
/** How many straight pieces make each curved side of the funnel. */
const pieces = 8;

/** The window's outline on its way into a tile at `at`, a share of its width: `pinch` narrows its foot. */
function funnel(at: number, pinch: number): string {
  const rows = Array.from({ length: pieces + 1 }, (_, row) => ({
    y: (100 * row) / pieces,
    pull: (pinch * (1 - Math.cos((Math.PI * row) / pieces))) / 2,
  }));
  const edge =
    (from: number) =>
    ({ y, pull }: { y: number; pull: number }) =>
      `${from + (at * 100 - from) * pull}% ${y}%`;
  return `polygon(${[...rows.map(edge(0)), ...rows.map(edge(100)).reverse()].join()})`;
}

/** Plays a window's way into its Dock tile, or back. The window's state has changed already; this is only its picture. */
export function playMinimize(window: BaseElement, tile: Element, effect: string, reverse: boolean): void {
  const frame = window.find('.frame');
  const duration = motion(window, fullDuration);
  if (!frame || !duration || !window.offsetWidth) return;
  const { offsetWidth: width, offsetHeight: height } = window;
  const to = boxIn(window, viewportBox(tile));
  const at = clamp((to.x + to.width / 2) / width, 0.05, 0.95);
  const stretched = `translate(0,0) scale(1,${Math.max(1, to.y / height)})`;
  const inTile = `translate(${to.x}px,${to.y}px) scale(${to.width / width},${to.height / height})`;
  const keyframes =
    effect === 'genie'
      ? { transform: ['none', stretched, inTile], clipPath: [funnel(at, 0), funnel(at, 0.92), funnel(0.5, 0.3)] }
      : { transform: ['none', inTile] };
  frame.animate(
    { ...keyframes, visibility: ['visible', 'visible'], transformOrigin: ['0 0', '0 0'] },
    { duration, easing: 'ease-in', direction: reverse ? 'reverse' : 'normal' },
  );
}

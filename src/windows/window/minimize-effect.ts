import { clamp } from '../../core/geometry.js';
import { motion } from '../../themes/read-token.js';

/** The window's outline on its way into a tile at `at`, a share of its width: `pinch` narrows its foot. */
function funnel(at: number, pinch: number): string {
  const rows = Array.from({ length: 9 }, (_, row) => ({
    y: row * 12.5,
    pull: (pinch * (1 - Math.cos((Math.PI * row) / 8))) / 2,
  }));
  const edge =
    (from: number) =>
    ({ y, pull }: { y: number; pull: number }) =>
      `${from + (at * 100 - from) * pull}% ${y}%`;
  return `polygon(${[...rows.map(edge(0)), ...rows.map(edge(100)).reverse()].join()})`;
}

/** Plays a window's way into its Dock tile, or back. The window's state has changed already; this is only its picture. */
export function playMinimize(window: HTMLElement, tile: Element, effect: string, reverse: boolean): void {
  const frame = window.shadowRoot?.querySelector('.frame');
  const duration = motion(window, 420);
  if (!frame || !duration) return;
  const [from, to] = [frame.getBoundingClientRect(), tile.getBoundingClientRect()];
  const at = clamp((to.x + to.width / 2 - from.x) / from.width, 0.05, 0.95);
  const stretched = `translate(0,0) scale(1,${Math.max(1, (to.y - from.y) / from.height)})`;
  const inTile = `translate(${to.x - from.x}px,${to.y - from.y}px) scale(${to.width / from.width},${to.height / from.height})`;
  const keyframes =
    effect === 'genie'
      ? { transform: ['none', stretched, inTile], clipPath: [funnel(at, 0), funnel(at, 0.92), funnel(0.5, 0.3)] }
      : { transform: ['none', inTile] };
  frame.animate(
    { ...keyframes, visibility: ['visible', 'visible'], transformOrigin: ['0 0', '0 0'] },
    { duration, easing: 'ease-in', direction: reverse ? 'reverse' : 'normal' },
  );
}

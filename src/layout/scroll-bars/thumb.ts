import { clamp } from '../../core/geometry.js';

export interface Extent {
  /** How much shows, how much there is, and how far it is scrolled. */
  view: number;
  content: number;
  scrolled: number;
}

const shortest = 16;

/** The thumb in a track: as long as the share that shows. */
export function thumbIn(track: number, { view, content, scrolled }: Extent): { start: number; length: number } {
  const length = clamp((track * view) / content || 0, Math.min(shortest, track), track);
  return { length, start: clamp(scrolled / (content - view) || 0, 0, 1) * (track - length) };
}

/** How far to scroll for the thumb to start at `start`. */
export function scrollFor(start: number, track: number, extent: Extent): number {
  return clamp(start / (track - thumbIn(track, extent).length) || 0, 0, 1) * Math.max(0, extent.content - extent.view);
}

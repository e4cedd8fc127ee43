/** Platinum's paint. It is drawn with gradients because a strict content security policy refuses `data:` images. */
import { type CSSResult, unsafeCSS } from 'lit';

const accentSteps = 'ABCDEFG';

function colourOf(pixel: string): string {
  if (pixel === '.') return '#0000';
  const step = accentSteps.indexOf(pixel);
  return step < 0 ? `#${pixel.repeat(3)}` : `var(--_accent-${step},var(--aqua-accent-${step}))`;
}

const fromEnd = (count: number): string => `calc(100% - ${count}px)`;

/** The lines of a pixel map, without their indentation. */
export const rowsOf = (map: string): string[] => map.trim().split(/\s*\n\s*/);

function rowGradient(row: string, angle: number): string {
  const [start = '', end = ''] = row.replace(' *', '').split(/~+/);
  const stops = [...(start + end)].flatMap((pixel, index, all) => {
    // A run of one colour needs only its last stop.
    if (pixel === all[index + 1]) return [];
    const pinned = row.includes('~') && index >= start.length - 1;
    return `${colourOf(pixel)} 0 ${pinned ? fromEnd(all.length - 1 - index) : `${index + 1}px`}`;
  });
  return `linear-gradient(${angle}deg,${stops.join()},#0000 0)`;
}

/**
 * A `background` from a pixel map that stretches, written one row to a line. A hex digit is that gray, `A` to `G` are
 * the accent's steps, and `.` is clear. A run of `~` repeats the pixel before it across the free width, and a row with
 * `*` after it repeats down the free height. `turned` swaps rows for columns.
 */
export function pixels(map: string, turned = false): CSSResult {
  const rows = rowsOf(map);
  const stretched = rows.findIndex((row) => row.endsWith('*'));
  const layers = rows.map((row, index) => {
    const offset = stretched >= 0 && index > stretched ? fromEnd(rows.length - 1 - index) : `${index}px`;
    const depth = `calc(${index === stretched ? fromEnd(rows.length - 1) : '1px'} + var(--_lap,0px))`;
    const place = turned ? `${offset} 0/${depth} 100%` : `0 ${offset}/100% ${depth}`;
    return `${rowGradient(row, turned ? 180 : 90)} ${place} no-repeat`;
  });
  // Where rows overlap, the outer ones lie on top, so that the outline stays whole.
  layers.push(...layers.splice(stretched < 0 ? rows.length / 2 : stretched).reverse());
  return unsafeCSS(layers.join());
}

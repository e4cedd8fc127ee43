/** Aqua's paint. Colours are written as measured in the blue appearance, and follow the accent from there. */
import { type CSSResult, unsafeCSS } from 'lit';

/** A colour as `#rrggbb`. */
export type Hex = `#${string}`;

/** Colours by the number of the pixel row that they were measured in. The last is the last row. */
export type MeasuredRows = Record<number, Hex>;

type Vector = [number, number, number];
type Matrix = [Vector, Vector, Vector];

// The two matrices that define Oklab.
const linearToCones: Matrix = [
  [0.4122, 0.5363, 0.0515],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.2817, 0.63],
];
const conesToLab: Matrix = [
  [0.2105, 0.7936, -0.0041],
  [1.978, -2.4286, 0.4506],
  [0.0259, 0.7828, -0.8087],
];

function multiply(matrix: Matrix, [x, y, z]: Vector): Vector {
  const dot = (row: Vector): number => row[0] * x + row[1] * y + row[2] * z;
  return [dot(matrix[0]), dot(matrix[1]), dot(matrix[2])];
}

/** The red, green or blue of a colour, from 0 to 1. */
const channel = (hex: Hex, index: 0 | 1 | 2): number => parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;

const withoutGamma = (level: number): number => ((level + 0.055) / 1.055) ** 2.4;

function toOklch(hex: Hex): [lightness: number, chroma: number, hue: number] {
  const linear: Vector = [withoutGamma(channel(hex, 0)), withoutGamma(channel(hex, 1)), withoutGamma(channel(hex, 2))];
  const [long, medium, short] = multiply(linearToCones, linear);
  const [lightness, a, b] = multiply(conesToLab, [Math.cbrt(long), Math.cbrt(medium), Math.cbrt(short)]);
  return [lightness, Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
}

/** Of Aqua's own accent, #3875d7. */
const blueChroma = 0.1633;
const blueHue = -100.4;

/** Below this a colour is gray. */
const leastChroma = 0.001;

/**
 * A measured colour, made to follow the theme. It keeps its lightness, so labels stay legible on any accent, and
 * takes chroma and hue in proportion to the accent's. Grays stay gray, and an inactive window turns all to gray.
 */
export function tint(hex: Hex, alpha = 1): CSSResult {
  const [lightness, chroma, hue] = toOklch(hex);
  const gray = chroma < leastChroma;
  const level = `calc(${lightness}*var(--aqua-${gray ? 'gel' : 'accent'}-brightness))`;
  return unsafeCSS(
    gray
      ? `oklab(${level} 0 0/${alpha})`
      : `oklch(from var(--aqua-accent-color,var(--aqua-theme-accent)) ${level} ` +
          `calc(c*${chroma / blueChroma}*var(--aqua-active)) calc(h + ${hue - blueHue})/${alpha})`,
  );
}

/** A measured gray that must stand out from any background, as a line does. It is a share of the text's colour. */
export function ink(hex: Hex): CSSResult {
  const share = 100 * (1 - channel(hex, 0));
  return unsafeCSS(`color-mix(in srgb,var(--aqua-text) ${share}%,var(--aqua-field-background))`);
}

/** A gradient through measured rows. It stretches to any height, and runs downward unless `--_gel` gives a direction. */
export function gel(rows: MeasuredRows, colour: (hex: Hex) => CSSResult | string = tint): CSSResult {
  const stops = Object.entries(rows);
  const height = Number(stops.at(-1)?.[0]) + 1;
  const list = stops.map(([row, hex]) => `${colour(hex)} ${((+row + 0.5) / height) * 100}%`);
  return unsafeCSS(`linear-gradient(var(--_gel,180deg),${list.join()})`);
}

/** The darkening toward both ends that makes gel look round. `drop` moves it into the upper corners. */
export function gelEnds(hex: Hex, alpha: number, depth: number, drop = 0): CSSResult {
  const side = (sign: number): string =>
    `inset ${sign * depth * 1.3}px ${drop}px ${depth}px ${-depth * 0.8}px ${tint(hex, alpha)}`;
  return unsafeCSS(`${side(1)},${side(-1)}`);
}

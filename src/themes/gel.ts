/** Aqua's paint. Colours are written as measured in the blue appearance, and follow the accent from there. */
import { type CSSResult, unsafeCSS } from 'lit';

function toOklch(hex: string): [lightness: number, chroma: number, hue: number] {
  const linear = (hex.match(/../g) ?? []).map((pair) => ((parseInt(pair, 16) / 255 + 0.055) / 1.055) ** 2.4);
  const dot = (values: number[], ...weights: number[]): number =>
    values.reduce((sum, value, index) => sum + (value * (weights[index] as number)) / 1e4, 0);
  const cones = [dot(linear, 4122, 5363, 515), dot(linear, 2119, 6807, 1074), dot(linear, 883, 2817, 6300)].map(
    Math.cbrt,
  );
  const a = dot(cones, 19780, -24286, 4506);
  const b = dot(cones, 259, 7828, -8087);
  return [dot(cones, 2105, 7936, -41), Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
}

/** Of Aqua's own accent, #3875d7. */
const blueChroma = 0.1633;
const blueHue = -100.4;

/**
 * A measured colour, made to follow the theme. It keeps its lightness, so labels stay legible on any accent, and
 * takes chroma and hue in proportion to the accent's. Grays stay gray, and an inactive window turns all to gray.
 */
export function tint(hex: string, alpha = 1): CSSResult {
  const [lightness, chroma, hue] = toOklch(hex);
  const gray = chroma < 0.001;
  const level = `calc(${lightness}*var(--aqua-${gray ? 'gel' : 'accent'}-brightness))`;
  return unsafeCSS(
    gray
      ? `oklab(${level} 0 0/${alpha})`
      : `oklch(from var(--aqua-accent-color,var(--aqua-theme-accent)) ${level} ` +
          `calc(c*${chroma / blueChroma}*var(--aqua-active)) calc(h + ${hue - blueHue})/${alpha})`,
  );
}

/** A measured gray that must stand out from any background, as a line does. It is a share of the text's colour. */
export function ink(hex: string): CSSResult {
  const share = 100 - parseInt(hex.slice(0, 2), 16) / 2.55;
  return unsafeCSS(`color-mix(in srgb,var(--aqua-text) ${share}%,var(--aqua-field-background))`);
}

/**
 * A gradient through measured rows, such as `'0 d2d6ee, 7 85b5e4, 19 a8e7ff'`: each a row's number and colour, the
 * last being the last row. It stretches to any height, and runs downward unless `--_gel` gives a direction.
 */
export function gel(rows: string, colour: (hex: string) => CSSResult | string = tint): CSSResult {
  const stops = rows.split(', ').map((stop) => stop.split(' ') as [string, string]);
  const height = Number(stops.at(-1)?.[0]) + 1;
  const list = stops.map(([row, hex]) => `${colour(hex)} ${((+row + 0.5) / height) * 100}%`);
  return unsafeCSS(`linear-gradient(var(--_gel,180deg),${list.join()})`);
}

/** The darkening toward both ends that makes gel look round. `drop` moves it into the upper corners. */
export function gelEnds(hex: string, alpha: number, depth: number, drop = 0): CSSResult {
  const side = (sign: number): string =>
    `inset ${sign * depth * 1.3}px ${drop}px ${depth}px ${-depth * 0.8}px ${tint(hex, alpha)}`;
  return unsafeCSS(`${side(1)},${side(-1)}`);
}

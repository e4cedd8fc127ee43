import { type CSSResult, unsafeCSS } from 'lit';

/**
 * A size and its line height, both in px, for the `font` shorthand. The height is written as a ratio, so that a
 * heading which inherits it gets taller lines. It is rounded up, since browsers round the product down.
 */
export function typeSize(size: number, line: number): CSSResult {
  return unsafeCSS(`${size}px/${Math.ceil((line * 1e5) / size) / 1e5}`);
}

import { type CSSResult, css, unsafeCSS } from 'lit';
import { rowsOf } from './pixels.js';

/** A shape in the text's colour. It is a clipped border, since forced colours remove backgrounds. */
export function glyph(width: number, height: number, clip: string): CSSResult {
  return css`
    content: '';
    display: block;
    flex: none;
    width: ${width}px;
    height: 0;
    border-top: ${height}px solid;
    clip-path: ${unsafeCSS(clip)};
  `;
}

export const pointsRight = 'polygon(0 0,100% 50%,0 100%)';
export const pointsDown = 'polygon(0 0,100% 0,50% 100%)';
export const pointsUp = 'polygon(50% 0,100% 100%,0 100%)';

/** A clip path from rows of `#` and `.`, for glyphs that keep hard pixel edges. */
export function pixelClip(map: string): string {
  const runs = rowsOf(map).flatMap((row, y) =>
    [...row.matchAll(/#+/g)].map((run) => `M${run.index} ${y}h${run[0].length}v1H${run.index}z`),
  );
  return `path('${runs.join('')}')`;
}

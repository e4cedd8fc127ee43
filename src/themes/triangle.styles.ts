import { css } from 'lit';
import { accentRamp } from './accent-ramp.js';
import { glyph, pointsRight } from './glyphs.js';
import { pixels } from './pixels.js';

const bevelTriangle = pixels(`
  0.....
  00....
  0B0...
  0BC0..
  0BCC0.
  0BCCD0
  0BCD0a
  0CD0a.
  0D0a..
  00a...
  0a....
  .a....
`);

/** `.triangle`: the disclosure triangle. It points down inside an element with `aria-expanded="true"`. */
export const triangleStyles = [
  accentRamp,
  css`
    .triangle {
      display: grid;
      flex: none;
      place-items: center;
      width: 13px;
      height: 13px;
      &::before {
        ${glyph(9, 10, pointsRight)}
        opacity: 0.6;
        @container style(--aqua-material: bevel) {
          width: 7px;
          height: 12px;
          border: 0;
          opacity: 1;
          clip-path: none;
          background: ${bevelTriangle};
          @media (forced-colors: active) {
            ${glyph(9, 10, pointsRight)}
          }
        }
      }
      &:dir(rtl) {
        scale: -1 1;
      }
      @media (prefers-reduced-motion: no-preference) {
        transition: transform calc(0.1s * var(--aqua-motion));
      }
    }
    [aria-expanded='true'] .triangle {
      transform: rotate(90deg);
      /* Mirrored too, so that the shadow still falls down and to the right. */
      @container style(--aqua-material: bevel) {
        transform: rotate(90deg) scaleY(-1);
      }
    }
  `,
];

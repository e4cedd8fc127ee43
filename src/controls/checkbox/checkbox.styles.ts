import { css, unsafeCSS } from 'lit';
import { interactive } from '../../behaviors/focus.js';
import { glyph, pixelClip } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';
import { toggleStyles } from '../toggle/toggle.styles.js';

const gelTick = "path('M2.3 7.2 4 5.9 6.9 9.600Q9.6 4 13.2 0L14.7 1Q10.4 6.4 7.9 13H6.400Z')";
const bevelTick = pixelClip(' ...........## ..........## .........## ........## ..##...## ...##.## ....### .....#');
const cross = 'polygon(0 14%,14% 0,50% 36%,86% 0,100% 14%,64% 50%,100% 86%,86% 100%,50% 64%,14% 100%,0 86%,36% 50%)';
const square = pixels('0~ 0f~d0 *0fd~80 0d8~0 0~');
const tickShadow = pixels(
  '. . ............7a ............a ..........5 .........77 ........7a ...a...7a ....a.7a .....7a',
);

export const checkboxStyles = [
  toggleStyles,
  css`
    /* The native box covers the label too, so that a click anywhere is one click. Links rise above it. */
    input {
      position: absolute;
      inset: 0;
      z-index: 1;
      width: 100%;
      height: 100%;
      @media (any-pointer: coarse) {
        inset: min(0px, 50% - 12px) auto auto min(0px, 50% - 12px);
        min-width: 24px;
        min-height: 24px;
      }
    }
    ::slotted(:is(${unsafeCSS(interactive)})) {
      position: relative;
      z-index: 2;
    }
    .on .box::before {
      ${glyph(15, 13, gelTick)}
      top: -2px;
      left: 0;
      transform-origin: 0 0;
      @container style(--_size: small) {
        scale: 0.86;
      }
    }
    .mixed.on .box::before {
      inset: 0;
      width: 8px;
      margin: auto;
      border-top-width: 2px;
      clip-path: none;
      scale: none;
    }
    @container not style(--aqua-material: bevel) {
      .box {
        border-radius: 2.5px;
      }
    }
    @container style(--aqua-material: bevel) {
      .box {
        background: ${square};
      }
      .check.on .box {
        &::before {
          ${glyph(13, 9, bevelTick)}
          top: 0;
          scale: none;
        }
        &::after {
          content: '';
          position: absolute;
          inset: 0 -2px 0 0;
          background: ${tickShadow};
        }
      }
      .x.on .box::before {
        ${glyph(8, 8, cross)}
        inset: 2px;
        scale: none;
      }
      .off .box,
      .off.on .box::after {
        background: none;
      }
      .off .box {
        box-shadow: inset 0 0 0 1px #888;
      }
      @container style(--aqua-active: 0) {
        .toggle {
          color: var(--aqua-text-inactive);
        }
        .box,
        .check.on .box::after {
          background: none;
        }
        .box {
          box-shadow: inset 0 0 0 1px #888;
        }
      }
    }
  `,
];

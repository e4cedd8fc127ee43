import { css, unsafeCSS } from 'lit';
import { interactive } from '../toggle/interactive.js';
import { raisedSquare } from '../../themes/bevels.js';
import { gel, tint } from '../../themes/gel.js';
import { glyph, pixelClip } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';
import { toggleStyles } from '../toggle/toggle.styles.js';

const gelTick = "path('M2.3 6.2 4.7 6 6.9 9.3 12.4 0H14.7L6.9 12.8Z')";
const bevelTick = pixelClip(`
  .............
  ...........##
  ..........##.
  .........##..
  ........##...
  ..##...##....
  ...##.##.....
  ....###......
  .....#.......
`);

const cross = 'polygon(0 14%,14% 0,50% 36%,86% 0,100% 14%,64% 50%,100% 86%,86% 100%,50% 64%,14% 100%,0 86%,36% 50%)';
const tickShadow = pixels(`
  ..............
  ..............
  ............7a
  ............a.
  ..........5...
  .........77...
  ........7a....
  ...a...7a.....
  ....a.7a......
  .....7a.......
`);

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
        --_shadow: 0 1px #000b, 0 1.5px 1.5px #0005;
        border-radius: 3px;
        background: ${gel({ 1: '#e7e7e7', 5: '#e3e3e3', 6: '#d9d9d9', 12: '#ffffff' })};
        box-shadow:
          inset 0 1px ${tint('#6f6f6f')},
          inset 1px 0 0.5px ${tint('#707070', 0.6)},
          inset -1px 0 0.5px ${tint('#707070', 0.6)},
          var(--_shadow);
      }
      @container style(--aqua-active: 1) {
        .on:not(.off) .box {
          background: ${gel({ 1: '#d4e1f4', 2: '#9dc0e4', 5: '#7aace2', 6: '#4b95e1', 9: '#79c5ff', 12: '#bdffff' })};
          box-shadow:
            inset 0 1px ${tint('#00005b')},
            inset 1px 0 0.5px ${tint('#0030ba', 0.6)},
            inset -1px 0 0.5px ${tint('#0030ba', 0.6)},
            var(--_shadow);
        }
      }
    }
    @container style(--aqua-material: bevel) {
      .box {
        background: ${raisedSquare};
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

import { css } from 'lit';
import { gel, gelEnds, tint } from '../../themes/gel.js';
import { glyph, pixelClip, pointsDown } from '../../themes/glyphs.js';
import { clearWhenInactive } from '../../themes/inactive-gel.js';
import { focusRing, gelShadow } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';
import { flatBevel } from '../../themes/push-bevel.js';

const gelArrows = "path('M2.5 0 5 4.5H0ZM0 8.5H5L2.5 13Z')";
const bevelArrows = pixelClip(`
  ...#...
  ..###..
  .#####.
  #######
  .......
  .......
  #######
  .#####.
  ..###..
  ...#...
`);

const bevelArrow = pixelClip(`
  .......
  .......
  .......
  #######
  .#####.
  ..###..
  ...#...
`);

const bevelEnd = pixels(`
  0~~~2..
  d~~~b0.
  df~~da2
  dfd~a70 *
  dda~772
  b7~~~0.
  0~~~2..
`);

const bevelBody = pixels(`
  ..20~
  .0f~d
  2fd~a
  0fd~a *
  2fd~a
  .0a~~
  ..20~
`);

const bevelBodyRtl = pixels(`
  0~2..
  f~d0.
  fd~a2
  fd~a0 *
  fd~a2
  a~~0.
  0~2..
`);

const flatFace = css`
  background: ${flatBevel};
  &::before {
    background: none;
    border-left: 1px solid #888;
  }
`;

export const gelEnd = css`
  background: ${gel({ 1: '#dce0f3', 3: '#a6c8eb', 5: '#94bdea', 8: '#8bbbee', 9: '#64a8f2', 14: '#93d2ff', 17: '#a9e6ff', 19: '#bbffff' })};
`;

/** `.pop`: the face of pop-up and pop-down buttons. `::before` is the end, `::after` its arrows; `.down` has just one. */
export const popFaceStyles = css`
  .pop {
    --_end: 21px;
    position: relative;
    display: grid;
    align-content: center;
    min-height: 20px;
    padding: 1px 0 2px;
    padding-inline: 9px calc(var(--_end) + 9px);
    white-space: nowrap;
    outline: 0;
    @container style(--_size: small) {
      --_end: 18px;
      min-height: 17px;
      padding-block: 0 1px;
      padding-inline: 7px calc(var(--_end) + 7px);
    }
    @media (any-pointer: coarse) {
      min-height: 24px;
    }
    &:focus-visible {
      ${focusRing}
    }
    &[aria-disabled] {
      color: var(--aqua-text-disabled);
    }
    &::before {
      content: '';
      position: absolute;
      inset: 0;
      inset-inline-start: auto;
      width: var(--_end);
    }
    &:dir(rtl)::before {
      scale: -1 1;
    }
    &::after {
      position: absolute;
      inset-block: 0;
      margin: auto;
    }
  }
  @container not style(--aqua-material: bevel) {
    .pop {
      border-radius: 5px;
      background: ${gel({ 1: '#fcfcfc', 3: '#f0f0f0', 8: '#ececec', 9: '#e1e1e1', 18: '#ffffff', 19: '#ffffff' })};
      box-shadow:
        inset 0 1px ${tint('#8b8b8b')},
        ${gelEnds('#707070', 0.7, 1)},
        ${gelShadow};
      &::before {
        border-radius: 0 5px 5px 0;
        ${gelEnd}
        box-shadow:
          inset 0 1px ${tint('#00005b')},
          inset -2px 0 2px -1px ${tint('#0a3cb4')}, inset 1px 0 ${tint('#057dca', 0.25)};
        ${clearWhenInactive}
      }
      &::after {
        ${glyph(5, 13, gelArrows)}
        inset-inline-end: calc(var(--_end) / 2 - 2px);
        color: var(--aqua-text);
        @container style(--_size: small) {
          scale: 0.85;
        }
      }
      &.down::after {
        ${glyph(7, 5, pointsDown)}
        scale: none;
        margin-inline-end: -1px;
      }
      &[aria-expanded='true'] {
        filter: brightness(0.88);
      }
      &[aria-disabled] {
        --aqua-active: 0;
        color: var(--aqua-text);
        opacity: 0.5;
      }
    }
  }
  @container style(--aqua-material: bevel) {
    .pop {
      padding-block: 1px;
      padding-inline: 7px 6px;
      &::before {
        background: ${bevelEnd};
      }
      &::after {
        ${glyph(7, 10, bevelArrows)}
        inset-inline-end: calc((var(--_end) - 5px) / 2);
      }
      &.down::after {
        ${glyph(7, 10, bevelArrow)}
      }
      background: ${bevelBody};
      background-clip: padding-box;
      &:dir(rtl) {
        background: ${bevelBodyRtl};
        background-clip: padding-box;
      }
      border-inline-end: var(--_end) solid #0000;
      &::before,
      &::after {
        margin-inline-end: calc(-1 * var(--_end));
      }
      @container style(--_size: small) {
        --_end: 17px;
        min-height: 18px;
      }
      &[aria-expanded='true'] {
        filter: brightness(0.6);
      }
      &[aria-disabled] {
        ${flatFace}
        border-inline-end: 0;
        padding-inline-end: calc(var(--_end) + 6px);
        &::before,
        &::after {
          margin-inline-end: 0;
        }
      }
      @container style(--aqua-active: 0) {
        &:not([aria-disabled]) {
          filter: contrast(0.45) brightness(1.32);
        }
      }
    }
  }
  @media (forced-colors: active) {
    .pop {
      outline: 1px solid;
      outline-offset: -1px;
      /* The bevel's clear border would be filled in, and hide the arrows. */
      border-color: Canvas;
      filter: none !important;
      &:focus-visible {
        outline-width: 3px;
      }
      &[aria-disabled] {
        color: GrayText;
      }
    }
  }
`;

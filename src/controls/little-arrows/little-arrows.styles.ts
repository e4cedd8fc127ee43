import { css } from 'lit';
import { raisedFace } from '../../themes/bevels.js';
import { gel, gelEnds, tint } from '../../themes/gel.js';
import { glyph, pixelClip, pointsUp } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';

const dimOutline = pixels(`
  .8~.
  8d~8 *
  .8~.
`);

const outline = pixels(`
  .0~.
  0d~0 *
  .0~.
`);

const bevelArrow = pixelClip(`
  ...#...
  ..###..
  .#####.
  #######
`);

const pressedFace = pixels(`
  5~~7
  57~9 *
  79~~
`);

const flat = css`
  color: #888;
  background: ${dimOutline};
  > span {
    background: none;
  }
`;

export const littleArrowsStyles = css`
  .arrows {
    display: grid;
    flex: none;
    width: 13px;
    height: 22px;
    touch-action: none;
    @container style(--_size: small) {
      width: 11px;
      height: 19px;
    }
    @media (any-pointer: coarse) {
      width: 24px !important;
      height: 48px !important;
    }
    > span {
      display: grid;
      place-items: center;
      &::before {
        ${glyph(5, 4, pointsUp)}
      }
    }
  }
  [part='down']::before {
    scale: 1 -1;
  }
  @container not style(--aqua-material: bevel) {
    .arrows {
      overflow: hidden;
      border-radius: 5px;
      background: ${gel({ 1: '#f7f7f7', 9: '#e6e6e6', 10: '#e0e0e0', 18: '#ffffff', 21: '#ffffff' })};
      box-shadow:
        inset 0 1px ${tint('#818181')},
        inset 0 -1px ${tint('#5c5c5c')},
        ${gelEnds('#757575', 0.6, 2)},
        0 0 1.5px #000a;
      > span::before {
        margin-top: -1px;
      }
      &.off {
        opacity: 0.5;
      }
    }
    .pressed {
      background: ${tint('#4d95e2', 0.7)};
    }
  }
  @container style(--aqua-material: bevel) {
    .arrows {
      height: 23px;
      background: ${outline};
      padding: 1px;
      gap: 1px;
      @container style(--_size: small) {
        height: 19px;
      }
      > span {
        background: ${raisedFace};
        &::before {
          ${glyph(7, 4, bevelArrow)}
        }
      }
      > :first-child {
        box-shadow: 0 1px;
      }
      > .pressed {
        background: ${pressedFace};
        &::before {
          color: #fff;
        }
      }
      &.off {
        ${flat}
      }
      @container style(--aqua-active: 0) {
        ${flat}
      }
    }
  }
  @media (forced-colors: active) {
    .arrows {
      border: 1px solid;
      &.off {
        color: GrayText;
      }
    }
  }
`;

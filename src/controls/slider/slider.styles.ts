import { css, unsafeCSS } from 'lit';
import { formControlStyles } from '../../behaviors/form-control.styles.js';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel, gelEnds, ink } from '../../themes/gel.js';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';

const thumbTop =
  '.0000000000000 0ABBBBBBBBBBBC0 0BCCCCCCCCCCCD0 0BCCACACACCCCD0 0BCCBEBEBECCCD0 0BCCBEBEBECCCD0 0BCCBEBEBECCCD0 0BCCBEBEBECCCD0 0BCCBEBEBECCCD0 0BCCCECECECCCD0';
const bevelPointed = pixels(`${thumbTop} .0CCCCCCCCCCD0 ..0CCCCCCCCD0 ...0CCCCCCD0 ....0CCCCD0 .....0DDD0 ......000`);
const bevelBlunt = pixels(`${thumbTop} 0BCCCCCCCCCCCD0 0CDDDDDDDDDDDD0 .0000000000000`);
const groove = '.a~.. aa2~f. *a2a~2f .f2~ff ..f~.';
const shield = 'polygon(0 18%,5% 6%,20% 0,80% 0,95% 6%,100% 18%,100% 52%,90% 68%,50% 100%,10% 68%,0 52%)';

/** Laid out in logical directions, so that a vertical slider only turns the writing mode. */
export const sliderStyles = [
  formControlStyles,
  accentRamp,
  css`
    :host {
      align-items: start;
    }
    .body {
      --_width: 15px;
      --_depth: 15px;
      min-inline-size: min(129px, 100%);
      touch-action: pan-y;
      &.pointed {
        --_depth: 18px;
      }
      @container style(--_size: small) {
        --_width: 11px;
        --_depth: 12px !important;
      }
      &::before {
        content: '';
        display: block;
        inline-size: 129px;
        max-inline-size: 100%;
      }
    }
    .off {
      color: var(--aqua-text-disabled);
      .lane,
      .ticks {
        filter: grayscale(1);
        opacity: 0.5;
      }
    }
    :host([vertical]) {
      grid-template-rows: minmax(0, 1fr);
      .body {
        align-self: stretch;
        writing-mode: vertical-lr;
        direction: rtl;
        touch-action: pan-x;
        --_gel: 90deg;
      }
      .thumb {
        --_gel: 180deg;
        rotate: -90deg;
        top: auto;
        bottom: calc(var(--_place) * 100% - var(--_depth) / 2);
        left: calc((var(--_depth) - var(--_width)) / 2);
      }
      .words span {
        writing-mode: horizontal-tb;
      }
    }
    .lane {
      position: relative;
      block-size: var(--_depth);
      ${touchTarget}
    }
    input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      appearance: auto;
      opacity: 0;
      pointer-events: none;
    }
    .track {
      position: absolute;
      inset-inline: 0;
      inset-block-start: calc((var(--_width) - 7px) / 2 - 1px);
      block-size: 7px;
    }
    .round .track {
      inset-block-start: calc((var(--_depth) - 7px) / 2);
    }
    .travel {
      position: absolute;
      inset-block: 0;
      inset-inline: calc(var(--_width) / 2);
    }
    .thumb {
      --_place: var(--_at);
      position: absolute;
      z-index: 1;
      inset-inline-start: round(var(--_place) * 100% - var(--_width) / 2, 1px);
      width: var(--_width);
      height: var(--_depth);
      &::before,
      &::after {
        content: '';
        position: absolute;
        inset: 0;
      }
    }
    .ghost {
      --_place: var(--_ghost);
      filter: grayscale(1) brightness(1.5);
      opacity: 0.6;
    }
    :focus-visible ~ .travel [part='thumb'] {
      border-radius: 6px;
      ${focusRing}
    }
    .ticks,
    .words {
      display: flex;
      justify-content: space-between;
      padding-inline: calc(var(--_width) / 2 - 0.5px);
    }
    i {
      block-size: 5px;
      margin-block-start: 2px;
      border-inline-start: 1px solid ${ink('808080')};
    }
    .words {
      margin-block-start: 6px;
      font: var(--aqua-font-label);
      white-space: nowrap;
      div {
        display: flex;
        justify-content: center;
        inline-size: 1px;
      }
    }
    @container not style(--aqua-material: bevel) {
      .track {
        border-radius: 4px;
        translate: 0 1px;
        background: ${gel('0 535353, 1 737373, 4 737373, 5 aeaeae, 6 cacaca')};
      }
      .thumb {
        filter: drop-shadow(0 1px 0.5px #0008);
        &::before {
          background: ${gel('0 000065, 8 1c54b0, 17 506478')};
          clip-path: circle();
        }
        &::after {
          inset: 1px;
          border-radius: 50%;
          background: ${gel('0 cbd5ec, 1 96bbe1, 2 78a8da, 4 649cd8, 5 4088d4, 10 96d7ff, 12 aff2ff, 15 d0ffff')};
          box-shadow: ${gelEnds('0a5cc4', 0.6, 2)};
        }
      }
      .round .track,
      :host([vertical]) .track {
        translate: none;
      }
      .pointed .thumb::before,
      .pointed .thumb::after {
        border-radius: 0;
        clip-path: ${unsafeCSS(shield)};
      }
    }
    @container style(--aqua-material: bevel) {
      .body {
        --_tracking: ghost;
        --_width: 15px !important;
        &.round {
          --_depth: 13px !important;
        }
        &.pointed {
          --_depth: 16px !important;
        }
      }
      .track {
        background: ${pixels(groove)};
      }
      :host([vertical]) .track {
        background: ${pixels(groove, true)};
      }
      .thumb {
        background: ${bevelBlunt};
      }
      .pointed .thumb {
        background: ${bevelPointed};
      }
      i {
        block-size: 6px;
        margin-block-start: 1px;
        border-color: #000;
        box-shadow:
          1px 1px #888,
          -1px -1px #fff;
      }
      .words {
        margin-block-start: 3px;
      }
      @container style(--aqua-active: 0) {
        .lane,
        .ticks {
          filter: grayscale(1) contrast(0.45) brightness(1.32);
        }
      }
    }
    @media (forced-colors: active) {
      .track {
        border: 1px solid;
      }
      .thumb {
        border: 5px solid;
      }
      .off {
        color: GrayText;
      }
    }
  `,
];

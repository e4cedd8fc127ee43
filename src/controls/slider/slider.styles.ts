import { css, unsafeCSS } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel, gelEnds, ink } from '../../themes/gel.js';
import { clearWhenInactive } from '../../themes/inactive-gel.js';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';

const bevelPointed = pixels(`
  .0000000000000.
  0ABBBBBBBBBBBC0
  0BCCCCCCCCCCCD0
  0BCCACACACCCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCCECECECCCD0
  .0DCCCCCCCCCD0.
  ..0DCCCCCCCD0..
  ...0DCCCCCD0...
  ....0DCCCD0....
  .....0DDD0.....
  ......000......
`);

const bevelBlunt = pixels(`
  .0000000000000.
  0ABBBBBBBBBBBC0
  0BCCCCCCCCCCCD0
  0BCCACACACCCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCBEBEBECCCD0
  0BCCCECECECCCD0
  0BCCCCCCCCCCCD0
  0CDDDDDDDDDDDD0
  .0000000000000.
`);

const groove = `
  .a~~..
  aa2~f.
  a2a~2f *
  .f2~ff
  ..f~~.
`;

const shield = 'polygon(0 11%,13% 0,87% 0,100% 11%,100% 57%,50% 99%,0 57%)';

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
      /* How far the track runs on beyond the thumb. */
      --_end: 0px;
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
        /* About its middle, it would turn onto half pixels and blur. */
        transform-origin: calc(var(--_depth) / 2) 50%;
        top: auto;
        bottom: calc(var(--_place) * 100% - var(--_width) / 2);
        left: 0;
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
      inset-inline: calc(var(--_width) / 2 + var(--_end));
    }
    .thumb {
      --_place: var(--_at);
      position: absolute;
      z-index: 1;
      inset-inline-start: calc(round(var(--_place) * 100%, 1px) - var(--_width) / 2);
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
      padding-inline: calc(var(--_width) / 2 + var(--_end) - 0.5px);
    }
    i {
      block-size: 5px;
      margin-block: 1px;
      border-inline-start: 1px solid ${ink('#808080')};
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

        background: ${gel({ 0: '#535353', 1: '#737373', 4: '#737373', 5: '#aeaeae', 6: '#cacaca' })};
      }
      .thumb {
        filter: drop-shadow(0 1.5px 1px #000d);
        &::before,
        &::after {
          ${clearWhenInactive}
        }
        &::before {
          background: ${gel({ 0: '#000065', 3: '#0034a4', 9: '#4b97da', 12: '#8cc4e0', 17: '#c0d0d8' })};
          clip-path: circle();
        }
        &::after {
          inset: 1px;
          border-radius: 50%;
          background: ${gel({ 0: '#cbd5ec', 1: '#90b7df', 4: '#5f9ad5', 5: '#4086d5', 10: '#96d7ff', 15: '#e0ffff' })};
          box-shadow: ${gelEnds('#194fb9', 0.4, 1)};
        }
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
        --_end: 5px;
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
        margin-block-end: 0;
        border-color: #000;
        box-shadow:
          -0.5px -0.5px 0 0.5px #fff,
          0.5px 0.5px 0 0.5px #888;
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

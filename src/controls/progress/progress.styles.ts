import { css } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';

const bevelTrack = pixels(`
  8~~b
  8b~d *
  8d~~
`);

const bevelFill = pixels(`
  DDE~~~
  DCD~~G
  DBC~EG
  DAB~EG
  DA~BEG *
  DAB~EG
  DBC~EG
  DCD~EG
  DDE~~G
  DEG~~~
`);

const accentStripe = pixels(`
  F~
  E~
  D~
  C~
  B~ *
  C~
  D~
  E~
  F~
  G~
`);

const grayStripe = pixels(`
  5~
  7~
  a~
  d~
  f~ *
  d~
  b~
  9~
  7~
  5~
`);

export const progressStyles = [
  accentRamp,
  css`
    :host {
      display: inline-grid;
      width: 160px;
      max-width: 100%;
      vertical-align: middle;
    }
    .track {
      height: 16px;
      background: ${gel({ 0: '#8a8a8a', 1: '#c4c4c4', 3: '#ececec', 5: '#e6e6e6', 8: '#d8d8d8', 13: '#fafafa', 15: '#f4f4f4' })};
      --_period: 32px;
      box-shadow: 0 2px 2px #0005;
      @container style(--_size: small) {
        --_period: 16px;
        height: 10px;
      }
    }
    .fill {
      position: relative;
      width: calc(var(--_done) * 100%);
      height: 100%;
      overflow: hidden;
      background: ${gel({ 0: '#2151b7', 1: '#5c88ce', 2: '#84abdf', 3: '#90b7e4', 5: '#80b0e3', 7: '#4b90df', 8: '#418de4', 11: '#62b1ff', 14: '#7bcbff', 15: '#79bfff' })};
      @container style(--aqua-active: 0) {
        filter: brightness(1.15);
      }
    }
    .unknown .fill::before {
      content: '';
      position: absolute;
      inset: 0 calc(-1 * var(--_period));
      background: ${gel({ 0: '#8a8a8a', 1: '#d8d8d8', 3: '#fcfcfc', 8: '#e4e4e4', 13: '#ffffff', 15: '#fafafa' })};
      mask: repeating-linear-gradient(45deg, #0000, #000 8% 25%, #0000 33% 50%) 0 0 / var(--_period) var(--_period);
      @media (prefers-reduced-motion: no-preference) {
        animation: turn 0.7s linear infinite var(--_play, running);
      }
    }
    :host(:state(offscreen)) {
      --_play: paused;
    }
    @keyframes turn {
      to {
        translate: var(--_period);
      }
    }
    @container style(--aqua-material: bevel) {
      .track {
        --_period: 16px;
        height: 12px;
        overflow: hidden;
        border: 1px solid #000;
        background: ${bevelTrack};
        box-shadow:
          -0.5px -0.5px 0 0.5px #aaa,
          0.5px 0.5px 0 0.5px #fff;
        @container style(--_size: small) {
          height: 10px;
        }
      }
      .fill {
        background: ${bevelFill};
        box-shadow:
          1px 0 #000,
          2px 0 #555,
          3px 0 #888;
        &:dir(rtl) {
          scale: -1 1;
        }
        @container style(--aqua-active: 0) {
          filter: grayscale(1) contrast(0.45) brightness(1.32);
        }
      }
      .unknown .fill {
        background: ${accentStripe};
        &::before {
          background: ${grayStripe};
          /* The edges fall between pixels' centres, so that they stay hard. */
          mask: repeating-linear-gradient(45deg, #0000 0 1.5%, #000 0 26.5%, #0000 0 50%) 9px 0 / 16px 16px;
          animation-timing-function: steps(16);
        }
      }
    }
    @media (forced-colors: active) {
      .track {
        border: 1px solid;
      }
      .fill {
        background: Highlight !important;
      }
      .unknown .fill::before {
        background: Canvas;
      }
    }
  `,
];

import { css } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';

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
      background: ${gel('0 8a8a8a, 1 c4c4c4, 3 ececec, 5 e6e6e6, 8 d8d8d8, 13 fafafa, 15 f4f4f4')};
      box-shadow: 0 1.5px 2px #0006;
      @container style(--_size: small) {
        height: 10px;
      }
    }
    .fill {
      position: relative;
      width: calc(var(--_done) * 100%);
      height: 100%;
      overflow: hidden;
      background: ${gel('0 2151b7, 1 5c88ce, 2 84abdf, 3 90b7e4, 5 80b0e3, 7 4b90df, 8 418de4, 11 62b1ff, 14 7bcbff, 15 79bfff')};
    }
    .unknown .fill::before {
      --_period: 32px;
      content: '';
      position: absolute;
      inset: 0 calc(-1 * var(--_period));
      background: ${gel('0 8a8a8a, 1 d8d8d8, 3 fcfcfc, 8 e4e4e4, 13 ffffff, 15 fafafa')};
      mask: linear-gradient(90deg, #000 50%, #0000 0) 0 0 / var(--_period) 100%;
      transform: skewX(45deg);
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
        height: 12px;
        border: 1px solid #000;
        background: ${pixels('9~c *9c~d 9d~')};
        box-shadow:
          -0.5px -0.5px 0 0.5px #aaa,
          0.5px 0.5px 0 0.5px #fff;
        @container style(--_size: small) {
          height: 10px;
        }
      }
      .fill {
        background: ${pixels('E~ D~ C~ B~ *A~ B~ C~ D~ E~ G~')};
        box-shadow: 0.5px 0 0 0.5px #000;
        clip-path: inset(0 -1px);
        @container style(--aqua-active: 0) {
          filter: grayscale(1) contrast(0.45) brightness(1.32);
        }
      }
      .unknown .fill::before {
        --_period: 16px;
        background: ${pixels('6~ 8~ b~ d~ *f~ d~ c~ a~ 8~ 6~')};
      }
    }
    @media (forced-colors: active) {
      .track {
        border: 1px solid;
      }
      .fill {
        background: Highlight;
      }
      .unknown .fill::before {
        background: Canvas;
      }
    }
  `,
];

import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { tint } from '../../themes/gel.js';
import { focusRing, touchTarget } from '../../themes/materials.js';

export const imageWellStyles = [
  formControlStyles,
  css`
    :host {
      align-items: start;
      vertical-align: top;
    }
    .body {
      display: grid;
      width: var(--aqua-well-size, 64px);
      height: var(--aqua-well-size, 64px);
      @container style(--_size: small) {
        width: var(--aqua-well-size, 48px);
        height: var(--aqua-well-size, 48px);
      }
    }
    #control {
      position: relative;
      border-radius: 8px;
      background: ${tint('#f0f0f0')};
      box-shadow:
        inset 0 0 0 2px ${tint('#ffffff')},
        inset 0 3px 3px 1px #0007,
        0 1px 1px #0003;
      > * {
        position: absolute;
        inset: 6px;
        width: calc(100% - 12px);
        height: calc(100% - 12px);
        object-fit: scale-down;
      }
      &:focus {
        @container not style(--aqua-material: bevel) {
          background: ${tint('#d8d8d8')};
        }
        ${focusRing}
      }
      &:disabled {
        opacity: 0.5;
      }
      @container style(--aqua-material: bevel) {
        border: 1px solid #000;
        border-radius: 0;
        background: #fff;
        box-shadow:
          -0.5px -0.5px 0 0.5px #888,
          0.5px 0.5px 0 0.5px #fff;
      }
      @media (forced-colors: active) {
        border: 1px solid;
      }
    }
    :host(:state(drop-target)) #control {
      filter: brightness(0.8);
      ${focusRing}
    }
    .clear {
      position: absolute;
      top: -5px;
      inset-inline-end: -5px;
      width: 15px;
      border-radius: 50%;
      background: #444;
      color: #fff;
      font: 700 12px/15px sans-serif;
      text-align: center;
      ${touchTarget}
      @media (hover: hover) {
        .body:not(:hover, :focus-within) > & {
          opacity: 0;
        }
      }
    }
  `,
];

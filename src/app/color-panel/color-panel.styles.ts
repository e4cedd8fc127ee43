import { css } from 'lit';
import { pixels } from '../../themes/pixels.js';
import { accessoryStyles } from '../accessory/accessory.styles.js';

const hairline = `
  .......f.
  .......f0 *
  ........0
`;

export const colorPanelStyles = [
  accessoryStyles,
  css`
    .top {
      display: flex;
      justify-content: center;
      gap: 10px;
      margin-bottom: 8px;
    }
    .wheel,
    .sample {
      forced-color-adjust: none;
      box-shadow: 0 0 0 1px #0008;
    }
    .wheel {
      position: relative;
      width: 146px;
      height: 146px;
      border-radius: 50%;
      background:
        linear-gradient(rgb(0 0 0 / var(--_dark)) 0 0), radial-gradient(closest-side, #fff, #fff0),
        conic-gradient(from 90deg, red, #f0f, #00f, #0ff, #0f0, #ff0, red);
      touch-action: none;
      &::after {
        content: '';
        position: absolute;
        inset: calc(50% - 4px);
        border: 1px solid #000;
        border-radius: 50%;
        box-shadow: 0 0 0 1px #fff;
        --_reach: calc(var(--_saturation) * 73px);
        translate: round(cos(var(--_hue)) * var(--_reach), 1px) round(sin(var(--_hue)) * var(--_reach), 1px);
      }
      @container style(--aqua-material: bevel) {
        box-shadow: 4px 4px #0002;
        &::after {
          inset: calc(50% - 8px);
          border: 0;
          border-radius: 0;
          box-shadow: none;
          background: ${pixels(hairline)}, ${pixels(hairline, true)};
          mask: radial-gradient(#0000 1.5px, #000 0);
        }
      }
    }
    aqua-text-field::part(input) {
      direction: ltr;
    }
    .sample {
      height: 20px;
      margin-bottom: 10px;
      background: var(--_color);
    }
    @container not style(--aqua-material: bevel) {
      .wheel span,
      .top > aqua-slider:not([vertical]) {
        display: none;
      }
    }
    /* Platinum has the wheel over its slider, and beside them the sample over the numbers. */
    @container style(--aqua-material: bevel) {
      .top {
        flex-direction: column;
        align-items: center;
        gap: 18px;
        margin: 0;
        padding: 12px 28px 4px;
      }
      [vertical] {
        display: none;
      }
      .wheel span {
        position: absolute;
        top: 50%;
        left: 50%;
        direction: ltr;
        pointer-events: none;
        translate: calc(cos(var(--_hue)) * 88px - 50%) calc(sin(var(--_hue)) * 86px - 50%);
      }
      .sample {
        width: 54px;
        height: 30px;
        margin-inline: auto 4px;
        box-shadow: 4px 4px #0002;
      }
      @media (min-width: 480px) {
        .picker {
          display: grid;
          grid-template: 1fr auto / auto auto;
          column-gap: 8px;
        }
        .top {
          grid-area: 1 / 1 / 3;
        }
      }
    }
  `,
];

import { css } from 'lit';
import { accessoryStyles } from '../accessory/accessory.styles.js';

export const fontPanelStyles = [
  accessoryStyles,
  css`
    aqua-window[kind] {
      --aqua-window-padding: 0 2px 8px;
    }
    .lists {
      --aqua-row-height: 17px;
      display: grid;
      grid-template: auto 34px 104px / 124px 124px 48px;
    }
    label {
      padding: 0 2px 4px;
    }
    .lists > :not(label) {
      --aqua-size: regular;
    }
    .lists > :nth-child(n + 6) {
      margin-inline-start: 3px;
    }
    #typeface {
      margin-inline-start: -1px;
    }
    @media (any-pointer: coarse) {
      .lists {
        --aqua-row-height: 24px;
      }
    }
    .wide {
      grid-row: 2 / 4;
    }
    .sample {
      height: 40px;
      overflow: hidden;
      contain: strict;
      line-height: 40px !important;
      text-align: center;
      white-space: nowrap;
    }
  `,
];

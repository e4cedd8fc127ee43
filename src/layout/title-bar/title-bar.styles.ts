import { css } from 'lit';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { bevelTitleBar } from './title-bar.bevel.js';
import { gelTitleBar } from './title-bar.gel.js';

export const titleBarStyles = [
  css`
    .title-bar {
      position: relative;
      display: flex;
      flex: none;
      align-items: start;
      font: var(--aqua-font-system);
      @container style(--aqua-active: 0) {
        color: var(--aqua-text-inactive);
      }
    }
    .heading {
      display: flex;
      flex: 1;
      justify-content: center;
      min-width: 0;
      outline: 0;
      &:focus-visible #title {
        ${focusRing}
      }
    }
    #title {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: pre;
    }
    .widget {
      position: relative;
      flex: none;
      width: 13px;
      height: 13px;
      ${touchTarget}
    }
    .name {
      font-size: 0;
    }
  `,
  gelTitleBar,
  bevelTitleBar,
  css`
    @media (forced-colors: active) {
      .title-bar {
        border-bottom: 1px solid;
      }
      .widget {
        border: 1px solid;
        --_glyph: 1;
        &:disabled {
          color: GrayText;
        }
      }
    }
  `,
];

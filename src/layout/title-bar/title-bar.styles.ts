import { css } from 'lit';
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
    }
    #title {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: pre;
    }
  `,
  gelTitleBar,
  bevelTitleBar,
  css`
    @media (forced-colors: active) {
      .title-bar {
        border-bottom: 1px solid;
      }
    }
  `,
];

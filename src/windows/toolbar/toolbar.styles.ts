import { css } from 'lit';
import { ink, tint } from '../../themes/gel.js';

export const spacerStyles = css`
  .separator {
    width: 1px;
    border-inline-start: 1px dotted ${ink('808080')};
    @container style(--aqua-material: bevel) {
      border-inline-start-style: solid;
      box-shadow: 1px 0 #fff;
    }
  }
  .space {
    width: 32px;
  }
`;

export const toolbarStyles = [
  spacerStyles,
  css`
    :host {
      display: block;
      flex: none;
    }
    :host([collapsed]) {
      display: none;
    }
    .toolbar {
      position: relative;
      padding: 4px 10px 3px;
      border-bottom: 1px solid ${tint('9b9b9b')};
      background: var(--aqua-bar-background);
      contain: inline-size;
      @container style(--_size: small) {
        --_picture: 24px;
      }
      @container style(--aqua-material: bevel) {
        border-color: #000;
        box-shadow:
          inset 1px 1px #fff,
          inset -1px -1px #aaa;
      }
    }
    .icon {
      --_display: icon;
    }
    .text {
      --_display: text;
    }
    .row {
      display: flex;
      gap: 12px;
      min-height: 16px;
      overflow-x: clip;
      overflow-clip-margin: 4px;
      > * {
        display: grid;
        flex: none;
      }
      > .flexible-space {
        flex: 1;
      }
    }
    /* What does not fit keeps its width, by which the toolbar knows when it fits again. */
    .row > .beyond {
      position: absolute;
      inset-inline-start: 0;
      visibility: hidden;
    }
    .more {
      position: absolute;
      inset-inline-end: 0;
      top: calc(50% - 11px);
    }
  `,
];

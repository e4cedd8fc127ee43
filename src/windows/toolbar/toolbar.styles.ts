import { css } from 'lit';
import { raisedBar } from '../../themes/frames.js';
import { tint } from '../../themes/gel.js';

const spacerStyles = css`
  .separator {
    width: 1px;
    margin-top: -1px;
    border-inline-start: 1px solid var(--aqua-text);
    mask: linear-gradient(#000 1px, #0000 0) 0 0 / 1px 3px;
    @container style(--aqua-material: bevel) {
      border-color: #888;
      box-shadow: 1px 0 #fff;
      mask: none;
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
      padding: 4px 12px 3px;
      border-bottom: 1px solid ${tint('#a3a3a3')};
      background: var(--aqua-bar-background);
      background-position: 0 -1px;
      contain: inline-size;
      @container style(--_size: small) {
        --_picture: 24px;
      }
      @container style(--aqua-material: bevel) {
        border-color: #000;
        background: ${raisedBar};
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

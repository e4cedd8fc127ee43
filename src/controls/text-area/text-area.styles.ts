import { css } from 'lit';
import { textControlStyles } from '../text-control/text-control.styles.js';

export const textAreaStyles = [
  textControlStyles,
  css`
    :host {
      grid-template-rows: minmax(0, 1fr);
      align-items: stretch;
      vertical-align: top;
    }
    .caption {
      padding-top: 3px;
    }
    #control {
      overflow: auto;
      overflow-wrap: break-word;
      white-space: pre-wrap;
      &[wrap='off'] {
        white-space: pre;
      }
    }
  `,
];

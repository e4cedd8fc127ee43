import { css } from 'lit';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { textControlStyles } from '../text-control/text-control.styles.js';

export const textAreaStyles = [
  textControlStyles,
  scrollBarsStyles,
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
      overflow-wrap: break-word;
      white-space: pre-wrap;
      &[wrap='off'] {
        white-space: pre;
      }
    }
  `,
];

import { type CSSResultGroup, css } from 'lit';
import { glyph } from '../../themes/glyphs.js';
import { textControlStyles } from '../text-control/text-control.styles.js';

const magnifier =
  "path(evenodd,'M5 0a5 5 0 1 0 2.7 9.200L11 12.5 12.5 11 9.2 7.700A5 5 0 0 0 5 0Zm0 1.700a3.3 3.3 0 1 1 0 6.6 3.3 3.3 0 0 1 0-6.600Z')";

export const textFieldStyles: CSSResultGroup = [
  textControlStyles,
  css`
    /* Grids are slow to lay out, and without a label there is only one column. */
    :host(:not([label])) {
      display: inline-flex;
      .field {
        flex: auto;
        min-width: 0;
      }
    }
    .type-search {
      padding-inline: 19px 4px;
      @container not style(--aqua-material: bevel) {
        border-radius: 99px;
      }
      &::before {
        ${glyph(13, 13, magnifier)}
        position: absolute;
        inset-inline-start: 6px;
        top: calc(50% - 6px);
        opacity: 0.7;
      }
    }
    /* Once focus has left, the same bullets stand for a password of any length. */
    .secret:not(:focus-within) {
      #control {
        -webkit-text-fill-color: #0000;
        text-indent: -999em;
      }
      &::after {
        content: '••••••••' / '';
        position: absolute;
        inset: 0 3px;
        display: flex;
        align-items: center;
        overflow: hidden;
        pointer-events: none;
      }
    }
  `,
];

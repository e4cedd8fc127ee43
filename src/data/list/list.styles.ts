import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { glyph, pointsRight } from '../../themes/glyphs.js';
import { viewStyles } from '../view/view.styles.js';

export const listStyles = [
  formControlStyles,
  viewStyles,
  css`
    :host {
      grid-template-rows: minmax(0, 1fr);
      align-items: stretch;
      vertical-align: top;
    }
    /* The size that it has unless the page gives it one. */
    .body::before {
      content: '';
      display: block;
      width: 160px;
      max-width: 100%;
      height: calc(var(--_rows) * var(--_row) + 2px);
    }
    .body {
      min-height: 0;
    }
    :host(:not([borderless])) .view .field {
      bottom: auto;
      height: calc(round(down, 100% - 2px, var(--_row)) + 2px);
    }
    .probe {
      top: 0;
    }
    .item {
      padding: 0 var(--_indent, 3px);
    }
    @container style(--aqua-material: bevel) and (not style(--_size: small)) {
      .view {
        font: var(--aqua-font-system);
        letter-spacing: var(--aqua-letter-spacing);
        @media not (any-pointer: coarse) {
          --_row: var(--aqua-row-height, 18px);
        }
      }
    }
    .branch::after {
      ${glyph(7, 8, pointsRight)}
      margin-inline: auto -1px;
      opacity: 0.4;
    }
    .branch:dir(rtl)::after {
      scale: -1 1;
    }
  `,
];

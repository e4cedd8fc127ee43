import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { fieldStyles, highlight } from '../../themes/field.styles.js';
import { focusRing } from '../../themes/materials.js';
import { littleArrowsStyles } from '../little-arrows/little-arrows.styles.js';

export const clockStyles = [
  formControlStyles,
  fieldStyles,
  littleArrowsStyles,
  css`
    .body {
      display: flex;
      align-items: baseline;
      gap: 3px;
      @container style(--aqua-material: bevel) {
        gap: 2px;
        /* One ring goes round the field and its arrows. */
        &:focus-within {
          ${focusRing}
          .field {
            outline: 0;
          }
        }
        @container not style(--_size: small) {
          .field {
            min-height: 23px;
            padding-inline: 8px;
          }
          .arrows {
            margin: 0;
          }
        }
      }
    }
    .arrows {
      align-self: center;
      margin-bottom: -1px;
    }
    .field {
      display: flex;
      flex: 1;
      padding: 2px 6px;
      font-variant-numeric: tabular-nums;
      &:focus-within {
        ${focusRing}
      }
      @container style(--_size: small) {
        min-height: 19px;
        padding-block: 2px 1px;
      }
    }
    .literal,
    .segment > span {
      white-space: pre;
    }
    .segment {
      position: relative;
      text-align: center;
      @media (any-pointer: coarse) {
        min-width: 24px;
      }
      &:focus-within {
        background: ${highlight};
        @media (forced-colors: active) {
          outline: 1px solid Highlight;
        }
      }
    }
    input {
      position: absolute;
      inset: -4px 0;
      width: 100%;
      opacity: 0;
      /* Smaller than this, a phone zooms in on focus. */
      font-size: 16px;
    }
  `,
];

import { css } from 'lit';
import { formControlStyles } from '../../behaviors/form-control.styles.js';
import { fieldStyles } from '../../themes/field.styles.js';
import { ink } from '../../themes/gel.js';

export const textControlStyles = [
  formControlStyles,
  fieldStyles,
  css`
    .field {
      display: flex;
    }
    #control {
      flex: 1;
      min-width: 0;
      padding: 2px 3px;
      cursor: text;
      -webkit-user-select: text;
      user-select: text;
      &::placeholder {
        color: ${ink('757575')};
      }
      @container style(--_size: small) {
        min-height: 17px;
        padding-block: 2px 1px;
      }
      @media (any-pointer: coarse) {
        min-height: 22px;
      }
    }
  `,
];

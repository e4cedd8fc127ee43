import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { fieldStyles } from '../../themes/field.styles.js';
import { ink } from '../../themes/gel.js';

export const textControlStyles = [
  formControlStyles,
  fieldStyles,
  css`
    .field {
      display: flex;
      /* Platinum's ring leaves out the pixel at each corner. */
      &:has(> :focus) {
        @container style(--aqua-material: bevel) {
          --_ring: 0 1px var(--aqua-focus-color, var(--aqua-accent-color, var(--aqua-accent-3)));
          outline-color: #0000;
          box-shadow:
            1px 0 var(--_ring),
            -1px 0 var(--_ring),
            0 1px var(--_ring),
            0 -1px var(--_ring);
        }
      }
    }
    #control {
      flex: 1;
      min-width: 0;
      padding: 2px 3px;
      cursor: text;
      -webkit-user-select: text;
      user-select: text;
      &::placeholder {
        color: ${ink('#757575')};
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

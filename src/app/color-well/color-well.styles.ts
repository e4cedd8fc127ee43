import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { popupStyles } from '../../behaviors/overlays/popup.styles.js';
import { tint } from '../../themes/gel.js';
import { focusRing } from '../../themes/materials.js';

export const colorWellStyles = [
  formControlStyles,
  popupStyles,
  css`
    :host {
      align-items: center;
      vertical-align: middle;
    }
    button {
      justify-self: start;
      width: 44px;
      height: 24px;
      padding: 4px;
      border: 1px solid ${tint('#7d7d7d')};
      background: ${tint('#ececec')};
      &::before {
        content: '';
        display: block;
        height: 100%;
        background: var(--_color);
        box-shadow: 0 0 0 1px #0009;
        forced-color-adjust: none;
      }
      &:focus-visible {
        ${focusRing}
      }
      &:disabled {
        opacity: 0.5;
      }
      &[aria-expanded='true'] {
        background: ${tint('#909090')};
      }
    }
  `,
];

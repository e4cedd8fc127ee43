import { css } from 'lit';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { bevelWidgets } from './widgets.bevel.js';
import { gelWidgets } from './widgets.gel.js';

/** A window's close, minimize and zoom buttons, and what its toolbar button and grow box share with them. */
export const widgetStyles = [
  css`
    .widget,
    .pill,
    .grow {
      position: relative;
      flex: none;
      ${touchTarget}
    }
    .widget {
      width: 13px;
      height: 13px;
    }
    .name {
      font-size: 0;
    }
    .heading {
      outline: 0;
    }
    button:focus-visible,
    .heading:focus-visible #title {
      ${focusRing}
    }
  `,
  gelWidgets,
  bevelWidgets,
  css`
    @media (forced-colors: active) {
      .widget,
      .pill,
      .grow {
        border: 1px solid;
      }
      .widget {
        --_glyph: 1;
        &::before {
          content: '';
        }
        &:disabled {
          color: GrayText;
        }
      }
    }
  `,
];

import { css } from 'lit';
import { popupStyles } from '../../behaviors/overlays/popup.styles.js';

export const helpTagStyles = [
  popupStyles,
  css`
    :host {
      display: none;
    }
    :host(:state(showing)) {
      display: contents;
    }
    /* The padding bridges the gap, so that the pointer can reach the tag. */
    [popover] {
      padding: 4px 0;
    }
    .text {
      position: relative;
      max-width: 300px;
      padding: 1px 3px;
      font: var(--aqua-font-small);
      white-space: normal;
      color: #000;
      background: #ffffc7;
      box-shadow:
        0 0 0 1px #0002,
        0 2px 5px #0007;
      @media (forced-colors: active) {
        border: 1px solid;
      }
    }
    @container style(--aqua-material: bevel) {
      [popover] {
        padding: 11px 0;
      }
      .text {
        max-width: 200px;
        padding: 7px 9px;
        border: 1px solid;
        border-radius: 9px;
        background: #fff;
        box-shadow: 1px 1px;
        &::before {
          content: '';
          position: absolute;
          top: -10px;
          left: clamp(9px, var(--_tip), 100% - 20px);
          width: 11px;
          height: 10px;
          border-left: 1px solid;
          background: linear-gradient(to bottom left, #0000 calc(50% - 1px), #000 0 50%, #fff 0);
        }
      }
      .above .text::before {
        top: 100%;
        scale: 1 -1;
      }
    }
  `,
];

import { type CSSResultGroup, css } from 'lit';
import { drawingStyles } from '../../icons/drawing.js';
import { dialogStyles } from '../dialog/dialog.styles.js';

export const alertStyles: CSSResultGroup = [
  dialogStyles,
  drawingStyles,
  css`
    .frame {
      --_side: 24px;
      min-width: min(var(--aqua-dialog-width, 420px), 100vw - 8px);
      max-width: min(var(--aqua-dialog-width, 520px), 100vw - 8px);
    }
    .content {
      display: flex;
      gap: 16px;
      padding: 15px var(--_side) 4px;
    }
    .buttons {
      padding: 6px var(--_side) 0;
      /* Buttons start under the text, and Help under the icon. */
      @media (min-width: 460px) {
        padding-inline-start: calc(var(--_side) + var(--_indent, 80px));
        ::slotted([help]) {
          margin-inline: calc(-1 * var(--_indent, 80px)) calc(var(--_indent, 80px) - 32px) !important;
        }
      }
    }
    .icon {
      position: relative;
      flex: none;
      width: 64px;
      height: 64px;
      @media (max-width: 400px) {
        width: 32px;
        height: 32px;
      }
      > div {
        position: absolute;
        inset: 0;
      }
      img,
      aqua-icon,
      ::slotted(*) {
        width: 100%;
        height: 100%;
        object-fit: contain;
      }
    }
    /* The buttons decide the width, and the text wraps to it. */
    .words {
      flex: 1;
      contain: inline-size;
    }
    .message {
      font: var(--aqua-font-system-emphasized);
    }
    .informative {
      margin-top: 8px;
      font: var(--aqua-font-small);
      line-height: calc(13 / 11);
    }
    ::slotted([slot='accessory']) {
      width: 100%;
      margin-top: 10px !important;
    }
    @container not style(--aqua-material: bevel) {
      .kind:not(.caution) {
        display: none;
      }
      .icon > .caution + .app {
        inset: 50% 0 0 50%;
      }
    }
    @container style(--aqua-material: bevel) {
      .frame {
        --_side: 12px;
        --_indent: 62px;
        min-width: min(var(--aqua-dialog-width, 372px), 100vw - 8px);
      }
      .content {
        gap: 22px;
        padding-block: 10px 12px;
        padding-inline-start: 20px;
      }
      .icon {
        width: 32px;
        height: 32px;
      }
      .app {
        display: none;
      }
      .informative {
        line-height: 1.3;
      }
      /* Red sets an alert apart from other dialogs: the grays of its border and title bar get a full red channel. */
      .frame::after,
      .title-bar::after {
        content: '';
        position: absolute;
        inset: 1px;
        border: 2px solid #f00;
        mix-blend-mode: lighten;
        pointer-events: none;
      }
      .frame:has(.title-bar)::after {
        top: 22px;
      }
      .title-bar::after {
        background: #f00;
      }
      #title {
        z-index: 1;
      }
    }
  `,
];

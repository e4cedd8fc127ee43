import { css } from 'lit';
import { titleBarStyles } from '../../layout/title-bar/title-bar.styles.js';
import {
  inactiveWindowFrame,
  inactiveWindowShadow,
  windowFrame,
  windowShadow,
  windowWell,
} from '../../themes/frames.js';

export const windowStyles = [
  titleBarStyles,
  css`
    :host {
      display: grid;
      position: relative;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
    :host([closed]) {
      display: none !important;
    }
    :host([inactive]) {
      --aqua-active: 0;
    }
    :host(:state(sheeted)) {
      z-index: 1;
    }
    :host([zoomed]) {
      width: 100% !important;
      max-width: none !important;
      height: auto !important;
    }
    :host([collapsed]) {
      height: auto !important;
      min-height: 0 !important;
      align-self: start;
      .body {
        display: none;
      }
    }
    .frame {
      position: relative;
      isolation: isolate;
      display: flex;
      flex-direction: column;
      outline: 0;
      border-radius: 6px 6px 0 0;
      box-shadow: ${windowShadow};
      @container style(--aqua-active: 0) {
        box-shadow: ${inactiveWindowShadow};
      }
    }
    .body {
      position: relative;
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;
      font: var(--aqua-font-system);
      letter-spacing: var(--aqua-letter-spacing);
      color: var(--aqua-text);
      background: var(--aqua-window-background);
      @container style(--_size: small) {
        font: var(--aqua-font-small);
      }
    }
    .content {
      flex: 1;
      min-height: 0;
      padding: var(--aqua-window-padding, var(--aqua-margin));
      overflow: auto;
    }
    /* An edge-to-edge pane reaches through the margin. */
    ::slotted(aqua-tabs[edge-to-edge]) {
      overflow: clip;
      margin-inline: calc(-1 * var(--aqua-window-padding, var(--aqua-margin))) !important;
    }
    ::slotted(aqua-tabs[edge-to-edge]:last-child) {
      margin-bottom: calc(-1 * var(--aqua-window-padding, var(--aqua-margin))) !important;
    }
    @container style(--aqua-material: bevel) {
      .frame.frame {
        border-radius: 0;
        box-shadow: none;
      }
      .frame::before,
      .body::before {
        content: '';
        position: absolute;
        inset: 0 -1px -1px 0;
        z-index: -1;
        background: ${windowFrame};
      }
      .body {
        margin: 0 6px 6px;
        @container style(--aqua-active: 1) {
          box-shadow:
            inset 1px 1px #fff,
            inset -1px -1px #aaa;
        }
        &::before {
          inset: -2px;
          background: ${windowWell};
        }
      }

      @container style(--aqua-active: 0) {
        .frame::before {
          background: ${inactiveWindowFrame};
        }
        .body::before {
          inset: -1px;
          background: #555;
        }
      }
    }
    @media (forced-colors: active) {
      .frame {
        border: 2px solid;
        background: Canvas;
        @container style(--aqua-active: 0) {
          border-color: GrayText;
        }
      }
    }
  `,
];

import { type CSSResultGroup, css } from 'lit';
import { titleBarStyles } from '../../layout/title-bar/title-bar.styles.js';
import { windowFrame, windowWell } from '../../themes/frames.js';
import { layerStyles } from '../layer/layer.styles.js';

export const dialogStyles: CSSResultGroup = [
  titleBarStyles,
  layerStyles,
  css`
    /* Visually centred: half as much room above as below. */
    :host(:not(:state(sliding))) dialog {
      &::before {
        content: '';
        flex: 1;
      }
      .frame {
        margin-bottom: 8px;
      }
      &::after {
        content: '';
        position: static;
        flex: 2;
        margin-bottom: -1px;
        translate: 0 1px;
      }
    }
    .title-bar {
      touch-action: none;
    }
    .frame:has(.title-bar) {
      border-radius: 6px 6px 0 0;
      @container style(--aqua-material: bevel) {
        padding: 0 6px 6px;
        &::before {
          background: ${windowFrame};
        }
        .title-bar {
          margin: 0 -6px;
        }
        .body {
          position: relative;
          box-shadow:
            inset 1px 1px #fff,
            inset -1px -1px #aaa;
          &::before {
            content: '';
            position: absolute;
            inset: -2px;
            z-index: -1;
            background: ${windowWell};
          }
        }
      }
    }
  `,
];

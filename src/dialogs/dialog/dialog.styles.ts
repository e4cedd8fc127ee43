import { type CSSResultGroup, css } from 'lit';
import { titleBarStyles } from '../../layout/title-bar/title-bar.styles.js';
import { pixels } from '../../themes/pixels.js';
import { layerStyles } from '../layer/layer.styles.js';

const titleFrame = pixels(`
  0~~~~~~
  0f~~~c0
  0fc~~90 *
  0c9~~~0
  0~~~~~~
  0b~~~~0
  0bf~b50
`);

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
      /* It stands on the modal frame, whose top edge it draws again below itself. */
      @container style(--aqua-material: bevel) {
        margin: -3px -3px 2px;
        &::before {
          content: '';
          position: absolute;
          inset: 0 0 -2px;
          z-index: -1;
          background: ${titleFrame};
        }
      }
    }
    .frame:has(.title-bar) {
      border-radius: 6px 6px 0 0;
    }
  `,
];

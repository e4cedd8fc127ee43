import { type CSSResultGroup, css } from 'lit';
import { dialogStyles } from '../../dialogs/dialog/dialog.styles.js';

export const fileDialogStyles: CSSResultGroup = [
  dialogStyles,
  css`
    .frame {
      width: var(--aqua-dialog-width, 400px);
      &:has(aqua-column-browser) {
        width: var(--aqua-dialog-width, 560px);
      }
    }
    .top {
      display: flex;
      align-items: start;
      justify-content: center;
      gap: 8px;
      aqua-disclosure {
        margin-top: 5px;
      }
    }
    #place {
      min-width: 180px;
    }
    aqua-column-browser {
      height: 200px;
      margin: 8px 0 12px;
    }
    .tools {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      justify-content: space-between;
      gap: 12px;
    }
    p {
      margin: 8px 0;
    }
    .problem:not(:empty) {
      margin-top: 8px;
      font: var(--aqua-font-small-emphasized);
    }
  `,
];

import { type CSSResultGroup, css } from 'lit';
import { dialogStyles } from '../../dialogs/dialog/dialog.styles.js';

export const fileDialogStyles: CSSResultGroup = [
  dialogStyles,
  css`
    .frame {
      width: var(--aqua-dialog-width, 400px);
      &:has(aqua-column-browser) {
        width: var(--aqua-dialog-width, 450px);
        @container not style(--aqua-material: bevel) {
          --aqua-margin: 26px;
          .body {
            background: var(--aqua-pane-background);
            background-position: 0 -1px;
          }
        }
      }
    }
    .top {
      display: flex;
      align-items: end;
      justify-content: center;
      gap: 8px;
      aqua-disclosure {
        margin-bottom: 4px;
      }
    }
    #place::part(button) {
      min-width: min(228px, 45vw);
    }
    .content > aqua-form-grid {
      width: fit-content;
      margin: auto;
    }
    aqua-column-browser {
      height: 202px;
      margin: 10px 0 19px;
    }
    .tools {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      justify-content: center;
      gap: 12px;
    }
    #path {
      flex: 1;
      margin-block-end: -3px;
      margin-inline: 18px 10px;
    }
    .buttons > :first-child:not([cancel]) {
      order: -1;
    }
    .buttons > :is([cancel], [default]) {
      min-width: 74px;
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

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
          &:has(.top) .buttons {
            margin-top: 8px;
            padding-top: 14px;
            border-top: 1px solid #8a8a8a;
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
    /* The name reaches over the disclosure button. */
    #name::part(field) {
      width: calc(min(228px, 45vw) + 29px);
      max-width: none;
      margin-inline-end: -29px;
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
    /* Platinum stacks the buttons beside the list, the default one last. */
    @media (min-width: 600px) {
      @container style(--aqua-material: bevel) {
        .frame:has(aqua-column-browser) {
          width: var(--aqua-dialog-width, 580px);
          max-width: 100vw;
          .body {
            flex-direction: row;
            padding: 0;
          }
          .content {
            flex: 1;
            padding-block: 8px;
          }
          aqua-column-browser {
            height: 143px;
            margin: 1px 0 8px;
          }
          .buttons {
            flex-flow: column;
            align-items: stretch;
            gap: 11px;
            padding: 12px 15px 38px;
            padding-inline-start: 6px;
            &::before {
              flex: none;
              height: 2px;
              margin: 0;
              background: linear-gradient(#888 50%, #fff 0);
            }
          }
        }
      }
    }
  `,
];

import { css } from 'lit';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { menuPanelStyles } from '../../menus/panel/menu-panel.styles.js';
import { menuRowStyles } from '../../menus/panel/menu-row.styles.js';
import { popFaceStyles } from '../../menus/panel/pop-face.styles.js';

export const popupButtonStyles = [
  formControlStyles,
  menuPanelStyles,
  menuRowStyles,
  popFaceStyles,
  css`
    .current {
      display: flex;
      align-items: baseline;
      gap: 4px;
      min-width: 0;
      > :last-child {
        overflow: clip;
        min-width: 0;
        text-overflow: ellipsis;
        &::after {
          content: '\\200b' / '';
          letter-spacing: 0;
        }
      }
    }
    :is(.current, .row) > :is(.icon, [slot='icon']) {
      flex: none;
      align-self: center;
      max-height: 14px;
    }
    /* Every option on a line of its own, unseen, makes the button as wide as the longest. */
    .ruler {
      height: 0;
      overflow: hidden;
      visibility: hidden;
      white-space: pre;
      &::before {
        content: attr(data-text);
      }
    }
    .with-icons {
      padding-inline-start: 20px;
    }
    .panel {
      font: var(--aqua-font-system);
      @container style(--_size: small) {
        font: var(--aqua-font-small);
      }
    }
    .skippable {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 950px;
      @container style(--aqua-material: bevel) {
        contain-intrinsic-block-size: auto 800px;
      }
    }
  `,
];

import { css } from 'lit';
import { menuFont } from '../panel/menu-font.js';
import { menuRowStyles } from '../panel/menu-row.styles.js';

export const menuItemStyles = [
  menuRowStyles,
  css`
    :host {
      display: block;
    }
    /* It keeps its width, so that the menu does not change size when Option goes down. */
    :host(:state(replaced)) {
      height: 0;
      overflow: hidden;
      visibility: hidden;
    }
    .shortcut {
      display: flex;
      margin-inline: 14px -3px;
      ${menuFont}
      direction: ltr;
      /* Its own margins run left to right with it. */
      &:dir(rtl) {
        margin-inline: -3px 14px;
      }
      span {
        min-width: 0.95em;
      }
    }
  `,
];

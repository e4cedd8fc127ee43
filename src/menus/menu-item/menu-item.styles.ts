import { css } from 'lit';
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
      font: var(--aqua-font-system);
      font-size: var(--aqua-menu-font-size);
      direction: ltr;
      span {
        min-width: 0.95em;
      }
    }
  `,
];

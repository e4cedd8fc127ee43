import { css } from 'lit';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { fieldStyles } from '../../themes/field.styles.js';

import { focusRing, touchTarget } from '../../themes/materials.js';

export const columnBrowserStyles = [
  fieldStyles,
  scrollBarsStyles,
  css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      height: 240px;
    }
    :host([borderless]) .field {
      border: 0;
      box-shadow: none;
    }
    .scroller {
      contain: strict;
      overflow-y: hidden;
    }
    .scrolled {
      --_indent: 7px;
      display: flex;

      height: 100%;
      min-height: 0;
    }
    .scroller.scroller {
      grid-template-rows: minmax(0, 1fr);
    }
    aqua-list,
    [part='preview'] {
      flex: none;
      width: var(--_width);
    }
    /* It takes no room, but lies over the margin of the next column. */
    [role='separator'] {
      position: relative;
      z-index: 1;
      flex: none;
      width: 6px;
      margin-inline-end: -6px;
      &:last-child {
        margin-inline: -6px 0;
      }
      cursor: col-resize;
      touch-action: none;
      outline: 0;
      ${touchTarget}
      &:focus-visible {
        ${focusRing}
      }
      @container style(--aqua-material: bevel) {
        border-inline-start: 1px solid #000;
        &:last-child {
          margin-inline: 0 -5px;
        }
      }
    }
    [part='preview'] {
      padding: 12px;
      overflow: hidden;
      font: var(--aqua-font-small);
      text-align: center;
      overflow-wrap: anywhere;
      white-space: pre-line;
      img,
      canvas {
        max-width: 100%;
      }
    }
  `,
];

import { css } from 'lit';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { fieldStyles } from '../../themes/field.styles.js';
import { tint } from '../../themes/gel.js';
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
    [role='separator'] {
      position: relative;
      flex: none;
      width: 5px;
      border-inline: 1px solid ${tint('c4c4c4')};
      background: ${tint('f0f0f0')};
      cursor: col-resize;
      touch-action: none;
      outline: 0;
      ${touchTarget}
      &:focus-visible {
        ${focusRing}
      }
      @container style(--aqua-material: bevel) {
        border-color: #000;
        background: #ddd;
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

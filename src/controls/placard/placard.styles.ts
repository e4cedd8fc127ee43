import { css } from 'lit';
import { menuPanelStyles } from '../../menus/panel/menu-panel.styles.js';
import { raisedFace } from '../../themes/bevels.js';
import { tint } from '../../themes/gel.js';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { focusRing, touchTarget } from '../../themes/materials.js';

export const placardStyles = [
  menuPanelStyles,
  css`
    :host {
      display: inline-grid;
    }
    .placard {
      position: relative;
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 8px;
      min-height: 15px;
      padding: 0 7px;
      font: var(--aqua-font-label);
      white-space: nowrap;
      outline: 0;
      border: 1px solid ${tint('#b0b0b0')};
      background: var(--aqua-bar-background);
      &[aria-disabled='true'] {
        color: var(--aqua-text-disabled);
      }
      &:focus-visible {
        ${focusRing}
      }
      &[aria-expanded='true'] {
        filter: brightness(0.75);
      }
      @container style(--aqua-material: bevel) {
        min-height: 16px;
        border-color: #000;
        background: ${raisedFace};
      }
    }
    .opens {
      justify-content: space-between;
      ${touchTarget}
      &::before {
        ${glyph(7, 5, pointsDown)}
        order: 1;
      }
    }
  `,
];

import { css } from 'lit';
import { glyph, pixelClip, pointsDown } from '../../themes/glyphs.js';
import { menuPanelStyles } from '../panel/menu-panel.styles.js';
import { popFaceStyles } from '../panel/pop-face.styles.js';

const bevelArrow = pixelClip(`
  .......
  .......
  .......
  #######
  .#####.
  ..###..
  ...#...
`);

export const popdownButtonStyles = [
  menuPanelStyles,
  popFaceStyles,
  css`
    :host {
      display: inline-grid;
    }
    @container not style(--aqua-material: bevel) {
      .pop.down::after {
        ${glyph(7, 5, pointsDown)}
        scale: none;
        margin-inline-end: -1px;
      }
    }
    @container style(--aqua-material: bevel) {
      .pop.down::after {
        ${glyph(7, 10, bevelArrow)}
      }
    }
  `,
];

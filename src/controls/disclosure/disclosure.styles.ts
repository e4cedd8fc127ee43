import { css } from 'lit';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { clearWhenInactive } from '../../themes/inactive-gel.js';
import { colouredGel, focusRing, gelShadow, touchTarget } from '../../themes/materials.js';
import { raisedBevel } from '../../themes/push-bevel.js';
import { triangleStyles } from '../../themes/triangle.styles.js';

export const disclosureStyles = [
  triangleStyles,
  css`
    :host {
      display: block;
    }
    button {
      position: relative;
      display: flex;
      align-items: center;
      gap: 4px;
      width: fit-content;
      ${touchTarget}
      &:focus-visible > span {
        ${focusRing}
      }
      &:active:hover > span {
        filter: brightness(0.6);
      }
      &:disabled {
        opacity: 0.5;
        --aqua-active: 0;
      }
    }
    .square {
      display: grid;
      place-items: center;
      width: 21px;
      height: 20px;
      color: var(--aqua-text);
      @container style(--_size: small) {
        width: 18px;
        height: 17px;
      }
      &::before {
        ${glyph(9, 6, pointsDown)}
      }
      @container not style(--aqua-material: bevel) {
        border-radius: 4px;
        ${colouredGel}
        box-shadow: inset 0 0 2px #003c, ${gelShadow};
        ${clearWhenInactive}
      }
      @container style(--aqua-material: bevel) {
        background: ${raisedBevel};
      }
      @media (forced-colors: active) {
        border: 1px solid;
      }
    }
    [aria-expanded='true'] .square::before {
      scale: 1 -1;
    }
    #content {
      padding-top: 6px;
    }
    :host(:empty) #content {
      padding: 0;
    }
  `,
];

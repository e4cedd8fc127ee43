import { css } from 'lit';
import { popupStyles } from '../../behaviors/overlays/popup.styles.js';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { gelEnd } from '../../menus/panel/pop-face.styles.js';
import { raisedSquare } from '../../themes/bevels.js';
import { highlight } from '../../themes/field.styles.js';
import { tint } from '../../themes/gel.js';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { clearWhenInactive } from '../../themes/inactive-gel.js';
import { touchTarget } from '../../themes/materials.js';
import { textControlStyles } from '../text-control/text-control.styles.js';

export const comboBoxStyles = [
  textControlStyles,
  popupStyles,
  scrollBarsStyles,
  css`
    .combo #control {
      padding-block: 1px;
      @container style(--_size: small) {
        min-height: 15px;
        padding-block: 1px 0;
      }
    }
    .opener {
      position: relative;
      display: grid;
      flex: none;
      place-items: center;
      width: 17px;
      margin: -1px;
      margin-inline-start: 0;
      border-start-end-radius: 4px;
      border-end-end-radius: 4px;
      color: var(--aqua-text);
      ${gelEnd}
      box-shadow:
        inset 0 1px ${tint('#00005b')},
        inset 0 0 2px ${tint('#0a3cb4')},
        0 1px 1px #0008;
      ${clearWhenInactive}
      ${touchTarget}
      &::before {
        ${glyph(7, 5, pointsDown)}
      }
      &[aria-expanded='true'] {
        filter: brightness(0.8);
      }
      &:disabled {
        filter: grayscale(1);
        opacity: 0.5;
      }
      @container style(--_size: small) {
        width: 15px;
      }
      @container style(--aqua-material: bevel) {
        width: 19px;
        border-radius: 0;
        @container style(--_size: small) {
          width: 15px;
        }
        background: ${raisedSquare};
        box-shadow: none;
        @container style(--aqua-active: 0) {
          filter: contrast(0.45) brightness(1.32);
        }
      }
    }
    .popup {
      background: var(--aqua-field-background);
      box-shadow: 0 4px 9px #0007;
      &:not(:popover-open) {
        display: none;
      }
      @container style(--aqua-material: bevel) {
        border: 1px solid;
        box-shadow: 1px 1px #222;
      }
      @media (forced-colors: active) {
        border: 1px solid;
      }
    }
    #list {
      position: relative;
      flex: 1;
      min-height: 19px;
      max-height: 152px;
      overflow: hidden auto;
      overscroll-behavior: contain;
    }
    [role='option'] {
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 19px;
      padding: 0 4px;
      @media (any-pointer: coarse) {
        min-height: 24px;
      }
      > span:last-child {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      > :not(:last-child) {
        flex: none;
        max-height: 16px;
      }
      &[aria-disabled] {
        color: var(--aqua-text-disabled);
      }
    }
    #active {
      background: ${highlight};
      @media (forced-colors: active) {
        outline: 2px solid Highlight;
        outline-offset: -2px;
      }
    }
  `,
];

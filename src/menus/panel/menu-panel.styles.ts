import { css } from 'lit';
import { menuFont } from './menu-font.js';
import { popupStyles } from '../../behaviors/overlays/popup.styles.js';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { tint } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';

const menuFrame = pixels(`
  0~~~~~.
  0f~~d0.
  0fd~902 *
  0d9~~02
  0~~~~~2
  ..2~~~~
`);

export const menuPanelStyles = [
  popupStyles,
  css`
    .panel {
      --_in-menu: 1;
      --_timeout: var(--aqua-menu-timeout, 0s);
      ${menuFont}
      background: var(--aqua-bar-background);
      background-position: 0 2px;
      box-shadow:
        0 8px 13px #0007,
        0 0 1px #0002;
      opacity: 0.98;
      &:popover-open {
        display: flex;
        flex-direction: column;
      }
    }
    .list {
      min-width: 40px;
      min-height: 19px;
      padding: 4px 0;
      overflow: hidden auto;
      overscroll-behavior: contain;
      scrollbar-width: none;
      outline: 0;
    }
    .arrow {
      position: absolute;
      inset: auto 0 0;
      display: none;
      align-items: center;
      height: 19px;
      padding: 0 21px;
      background: ${tint('#f6f6f6')};
      &::before {
        ${glyph(11, 8, pointsDown)}
      }
    }
    .up {
      inset: 0 0 auto;
      scale: 1 -1;
    }
    .more-above > .up,
    .more-below > .down {
      display: flex;
    }
    @container style(--aqua-material: bevel) {
      .panel {
        --_timeout: var(--aqua-menu-timeout, 15s);
        padding: 1px;
        background: none;
        box-shadow: none;
        opacity: 1;
        &::before {
          content: '';
          position: absolute;
          inset: 0 -1px -1px 0;
          z-index: -1;
          background: ${menuFrame};
        }
      }
      .list {
        min-height: 16px;
        padding: 0;
      }
      .arrow {
        height: 16px;
        margin: 1px;
        background: #ddd;
        &::before {
          border-top-width: 6px;
        }
      }
    }
    @media (forced-colors: active) {
      .panel {
        border: 1px solid;
        background: Canvas;
      }
    }
  `,
];

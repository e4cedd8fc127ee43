import { css } from 'lit';
import { focusRing } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';

const box = pixels(`
  888888888888.
  822222222222f
  82fcccccccc2f
  82c99aabbc82f
  82c9aabbcc82f
  82caabbccd82f
  82cabbccdd82f
  82cbbccdde82f
  82cbccddee82f
  82cccddeef82f
  82c888888882f
  822222222222f
  .ffffffffffff
`);

export const bevelTitleBar = css`
  @container style(--aqua-material: bevel) {
    .gel {
      display: none;
    }
    .title-bar {
      min-height: 22px;
      padding: 2px 4px 4px;
    }
    .widgets {
      display: contents;
    }
    .heading {
      order: 1;
      /* The dark stripes start one pixel after the light ones. */
      &::before,
      &::after {
        content: '';
        flex: 1 9999 0;
        height: 12px;
        margin: 2px 4px 0;
        background:
          repeating-linear-gradient(#fff 0 1px, #0000 0 2px) 0 0 / calc(100% - 1px) no-repeat,
          repeating-linear-gradient(#0000 0 1px, #777 0 2px) 1px 0 / calc(100% - 1px) no-repeat;
      }
    }
    .widgets:has(.zoom:enabled) + .heading::before {
      flex-basis: 16px;
    }
    #title {
      margin-block: 1px -1px;
    }
    #title:empty {
      display: none;
    }
    .heading:has(#title:empty)::before {
      display: none;
    }
    .widget {
      margin-top: 2px;
      background: ${box};
      color: #222;
      &:disabled {
        display: none;
      }
      &:focus-visible {
        ${focusRing}
      }
      &::before {
        content: '';
        position: absolute;
      }
      &:active:hover {
        background:
          linear-gradient(135deg, #444, #999) 2px 2px / 9px 9px no-repeat,
          ${box};
      }
    }
    .close[aria-description]::before {
      inset: 4px;
      border: 2.5px solid;
      border-radius: 50%;
    }
    .zoom {
      order: 2;
      &::before {
        inset: 1px 5px 5px 1px;
        border: 1px solid;
      }
    }
    .minimize {
      order: 3;
      &::before {
        inset: 5px 1px;
        border-block: 1px solid;
      }
    }
    .widgets:has(.zoom:enabled) .minimize {
      margin-inline-start: 3px;
    }
    @media (any-pointer: coarse) {
      .widgets:has(.zoom:enabled) .minimize {
        margin-inline-start: 12px;
      }
    }
    @container style(--aqua-active: 0) {
      .heading::before,
      .heading::after,
      .widget:not(:focus-visible) {
        opacity: 0;
      }
    }
  }
`;

import { css } from 'lit';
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

export const bevelWidgets = css`
  @container style(--aqua-material: bevel) {
    .gel {
      display: none;
    }
    .widgets {
      display: contents;
    }
    .widgets:has(.zoom:enabled) + .heading::before {
      flex-basis: 16px;
    }
    .widget {
      margin-top: 2px;
      background: ${box};
      color: #222;
      &:disabled {
        display: none;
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
    /* What cannot be seen cannot be clicked. */
    @container style(--aqua-active: 0) {
      :is(.widget, .pill):not(:focus-visible) {
        opacity: 0;
        pointer-events: none;
      }
    }
  }
`;

import { css, unsafeCSS } from 'lit';

import { inactiveWindowShadow, windowShadow } from '../../themes/frames.js';
import { gel, gelEnds, tint } from '../../themes/gel.js';

/** Lines one pixel tall whose periods share no factor, so that the grain does not repeat. */
const grain = unsafeCSS(
  [
    [3, '#00000006'],
    [7, '#ffffff10'],
    [11, '#00000007'],
    [17, '#ffffff0e'],
  ]
    .map(([period, colour]) => `linear-gradient(${colour} 1px,#0000 0) 0 0/100% ${period}px`)
    .join(),
);

export const metal = css`
  ${grain}, linear-gradient(90deg, ${tint('#a2a2a2')}, ${tint('#d5d5d5')}, ${tint('#a2a2a2')})
`;

export const gelWindow = css`
  @container not style(--aqua-material: bevel) {
    .frame {
      --_drag: var(--aqua-window-drag, live);
      border-radius: 6px 6px 0 0;
      box-shadow: ${windowShadow};
      @container style(--aqua-active: 0) {
        box-shadow: ${inactiveWindowShadow};
      }
    }
    .pill {
      width: 20px;
      height: 10px;
      margin-top: 3px;
      border-radius: 5px;
      background: ${gel({ 0: '#555555', 1: '#f7f7f7', 2: '#f4f4f4', 3: '#d8d8d8', 4: '#cacaca', 6: '#f9f9f9', 8: '#ffffff', 9: '#3c3c3c' })};
      box-shadow:
        inset 0 0 0.7px 0.3px #0009,
        ${gelEnds('#000000', 0.3, 2)},
        0 0.5px 1.4px 0.6px #0007;
      @container style(--aqua-active: 0) {
        background: ${gel({ 0: '#999999', 1: '#ffffff', 2: '#ffffff', 4: '#ececec', 6: '#ffffff', 8: '#ffffff', 9: '#808080' })};
        box-shadow:
          inset 0 0 0.7px 0.3px #0006,
          0 0.5px 1.4px 0.6px #0005;
      }
    }
    .title-bar:has(.pill) {
      --_balance: 46px;
    }
    .grow::before {
      content: '';
      position: absolute;
      inset: 3px 1px 1px 3px;
      /* Three ridges, four pixels apart along either axis. */
      background: repeating-linear-gradient(135deg, #0000 1.85px, var(--aqua-text) 2.83px, #0000 3.7px 4.678px);
      opacity: 0.47;
      clip-path: polygon(100% -1px, 100% 100%, -1px 100%);
    }
    :host([kind='utility' i]) {
      .frame,
      .title-bar {
        border-radius: 0;
      }
      .frame {
        box-shadow:
          ${inactiveWindowShadow},
          0 -1px 1px #0002;
      }
      .title-bar {
        min-height: 16px;
        padding: 1px 6px 0;
        border-color: #737373;
        background: var(--aqua-window-background);
        background-position: 0 -1px;
        box-shadow: none;
        font: var(--aqua-font-label);
        --_balance: 52px;
      }
      .body {
        background-position: 0 2px;
      }
      .widgets {
        gap: 7px;
      }
      .widget {
        width: 11px;
        height: 10px;
      }
      /* Its buttons are clear until it is in use. */
      .frame:not(:focus-within) .widgets:not(:hover) .widget:enabled,
      .widget:disabled {
        background:
          radial-gradient(48% 55% at 50% 52%, #0000 67%, #000b 88%, #0005 108%),
          ${gel({ 1: '#ffffff', 3: '#bbbbbb', 7: '#ffffff', 9: '#ffffff' })};
        box-shadow: 0 2px 1.5px -0.7px #000b;
      }
      .widget:disabled {
        opacity: 0.4;
      }
    }
    :host([textured]) {
      --_metal: ${metal};
      .frame {
        border-radius: 8px;
        background: var(--_metal);
        &::before {
          content: '';
          position: absolute;
          inset: 0;
          z-index: -1;
          border-radius: inherit;
          box-shadow:
            inset 0 1px ${tint('#c0c0c0')},
            inset 0 2px ${tint('#f4f4f4')},
            inset 0 3px #fff5,
            inset 0 -1px #0009,
            inset 0 -2px #0004,
            inset 0 0 1px #0005;
        }
      }
      .grow {
        margin: 6px;
        &::before {
          inset: 0;
          background: repeating-linear-gradient(
            135deg,
            #303030 1.77px 2.47px,
            #ececec 0 3.18px,
            #fff7 0 3.89px,
            #0000 0 4.598px
          );
          opacity: 1;
        }
      }
      .title-bar {
        padding-top: 4px;
        border-color: #0000;
        background: none;
        box-shadow: none;
        opacity: 1;
        text-shadow: 0 1px ${tint('#ffffff', 0.53)};
        @container style(--aqua-active: 0) {
          color: var(--aqua-text-inactive);
        }
      }
      .body {
        background: none;
      }
      .scrolled {
        padding: var(--aqua-window-padding, 4px 10px 16px);
      }
      [name='toolbar'],
      [name='header'] {
        --aqua-bar-background: none;
      }
    }
  }
`;

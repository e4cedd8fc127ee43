import { css, unsafeCSS } from 'lit';
import { inactiveWindowShadow, windowShadow } from '../../themes/frames.js';
import { gel, tint } from '../../themes/gel.js';

/** Lines one pixel tall whose periods share no factor, so that the grain does not repeat. */
const grain = unsafeCSS(
  [
    [3, '#0000000a'],
    [7, '#ffffff1c'],
    [11, '#0000000d'],
    [17, '#ffffff17'],
  ]
    .map(([period, colour]) => `linear-gradient(${colour} 1px,#0000 0) 0 0/100% ${period}px`)
    .join(),
);

export const metal = css`
  ${grain}, linear-gradient(90deg, ${tint('a5a5a5')}, ${tint('d5d5d5')} 45% 55%, ${tint('a5a5a5')})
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
      width: 21px;
      height: 10px;
      margin-top: 3px;
      border-radius: 5px;
      background: ${gel('0 555555, 1 f7f7f7, 2 f4f4f4, 3 d8d8d8, 4 cacaca, 6 f9f9f9, 8 ffffff, 9 3c3c3c')};
      box-shadow:
        inset 0 0 0 0.7px #0009,
        0 1px 1px #0004;
      @container style(--aqua-active: 0) {
        opacity: 0.55;
      }
    }
    .title-bar:has(.pill) {
      --_balance: 45px;
    }
    .grow::before {
      content: '';
      position: absolute;
      inset: 3px 1px 1px 3px;
      background: repeating-linear-gradient(135deg, #0000 0 1.1px, #fff 0 1.9px, #777 0 2.83px);
      clip-path: polygon(100% 0, 100% 100%, 0 100%);
    }
    :host([kind='utility' i]) {
      .frame,
      .title-bar {
        border-radius: 0;
      }
      .frame {
        box-shadow: ${inactiveWindowShadow};
      }
      .title-bar {
        min-height: 16px;
        padding: 1px 5px 0;
        font: var(--aqua-font-small);
        --_balance: 50px;
      }
      .widgets {
        gap: 6px;
      }
      .widget {
        width: 10px;
        height: 11px;
      }
    }
    :host([textured]) {
      --_metal: ${metal};
      .frame {
        border-radius: 7px;
        background: var(--_metal);
        &::before {
          content: '';
          position: absolute;
          inset: 0;
          z-index: -1;
          border-radius: inherit;
          box-shadow:
            inset 0 1px ${tint('c0c0c0')},
            inset 0 2px ${tint('f4f4f4')},
            inset 0 -1px 2px #0007;
        }
      }
      .title-bar {
        border-color: #0000;
        background: none;
        box-shadow: none;
        opacity: 1;
        text-shadow: 0 1px ${tint('ffffff', 0.53)};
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

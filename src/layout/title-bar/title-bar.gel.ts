import { type CSSResult, css, unsafeCSS } from 'lit';
import { type Hex, type MeasuredRows, gel, ink, tint } from '../../themes/gel.js';
import { focusRing } from '../../themes/materials.js';

const plain = (hex: Hex): string => hex;

/** A window button, from its rows between the rims and the colour of its sides. */
function bead(rows: MeasuredRows, side: CSSResult, colour: (hex: Hex) => CSSResult | string = plain): CSSResult {
  return css`
    background: radial-gradient(51% 99% at 50% 52%, #0000 36%, ${side}), ${gel(rows, colour)};
  `;
}

const red = bead(
  { 1: '#e6dede', 2: '#f3e6e6', 4: '#c4554a', 5: '#d0574b', 8: '#fe9b8e', 11: '#fdbcaf', 12: '#e9836f', 13: '#565656' },
  unsafeCSS('#a90d04'),
);
const yellow = bead(
  { 1: '#eedede', 2: '#f6ebe6', 4: '#e1a034', 5: '#f0aa34', 9: '#fffa82', 11: '#fdfd95', 12: '#e9e94d', 13: '#565656' },
  unsafeCSS('#e75c0a'),
);
const green = bead(
  { 1: '#dedfde', 2: '#e6eee6', 4: '#6fae3a', 5: '#74b838', 8: '#b8f67b', 11: '#d8fd9b', 12: '#aae955', 13: '#565656' },
  unsafeCSS('#1a7700'),
);
const accented = bead(
  { 1: '#dee1ea', 2: '#e6eaf5', 4: '#4a84cc', 5: '#4d8cd8', 8: '#84c0fa', 11: '#b4eaff', 12: '#84b8ea', 13: '#565656' },
  tint('#1450b4'),
  tint,
);
const colourless = bead(
  { 1: '#e5e5e5', 2: '#f9f9f9', 4: '#d6d6d6', 6: '#ececec', 8: '#ececec', 10: '#fafafa', 12: '#e4e4e4', 13: '#a4a4a4' },
  tint('#b0b0b0'),
  tint,
);

export const gelTitleBar = css`
  @container not style(--aqua-material: bevel) {
    .bevel {
      display: none;
    }
    .title-bar {
      min-height: 23px;
      padding: 3px 8px 0;
      border-radius: 6px 6px 0 0;
      border-bottom: 1px solid #7f7f7f;
      background:
        linear-gradient(#0000 18%, #00000003 45%, #00000014),
        linear-gradient(
            ${tint('#eaeaea')} 25%,
            ${tint('#f1f1f1')} 0 50%,
            ${tint('#ffffff')} 0 75%,
            ${tint('#f1f1f1')} 0
          )
          0 0 / 100% 4px;
      box-shadow:
        inset 0 1px ${tint('#c1c1c1')},
        inset 0 2px ${tint('#ffffff')},
        inset 2px 0 2px -1px ${tint('#ffffff')},
        inset -2px 0 2px -1px ${tint('#ffffff')};
      @container style(--aqua-active: 0) {
        opacity: 0.75;
        color: ${ink('#282828')};
      }
    }
    .widgets {
      display: flex;
      gap: 9px;
      margin-top: 1px;
      margin-inline: 1px 8px;
      @media (any-pointer: coarse) {
        gap: 12px;
      }
      &:hover,
      &:has(:focus-visible) {
        --_glyph: 1;
      }
      /* The title is centred on the window while there is room, and gives way to the buttons after that. */
      & + .heading::after {
        content: '';
        flex: 0 9999 var(--_balance, 66px);
      }
    }
    .heading {
      gap: 0 4px;
      margin-inline-end: -4px;
    }
    .widget {
      height: 14px;
      border-radius: 50%;
      color: #000a;
      ${colourless}
      box-shadow:
        inset 0 1px #929292,
        inset 0 0 0 0.5px #0005,
        0 1px 1px #0003;
      &:focus-visible {
        ${focusRing}
      }
      &::before {
        content: '';
        position: absolute;
        inset: calc(50% - 3.5px);
        border-top: 7px solid;
        opacity: var(--_glyph, 0);
        clip-path: polygon(
          0 38%,
          38% 38%,
          38% 0,
          62% 0,
          62% 38%,
          100% 38%,
          100% 62%,
          62% 62%,
          62% 100%,
          38% 100%,
          38% 62%,
          0 62%
        );
      }
      &.close::before {
        transform: rotate(45deg) scale(1.1);
      }
      &.minimize::before {
        clip-path: inset(38% 0);
      }
      &:disabled::before {
        opacity: 0;
      }
      &:active:hover:enabled {
        filter: brightness(0.8);
      }
    }
    .close[aria-description]::before {
      @container not style(--_glyph: 1) {
        opacity: 1;
        clip-path: circle(30%);
      }
      @media (forced-colors: active) {
        clip-path: circle(30%);
      }
    }
    @container style(--aqua-active: 1) or style(--_glyph: 1) {
      .widget:enabled {
        box-shadow:
          inset 0 0.7px #000,
          inset 0 0 0.9px 0.4px #000,
          0 1.1px 2.1px 0.2px #000000b0,
          0 0 0.4px #000;
        ${accented}
      }
      @container style(--aqua-theme-window-buttons: traffic) {
        .close:enabled {
          ${red}
          color: #640000d0;
        }
        .minimize:enabled {
          ${yellow}
          color: #733400d0;
        }
        .zoom:enabled {
          ${green}
          color: #004500d0;
        }
      }
    }
  }
`;

import { css, unsafeCSS } from 'lit';
import { menuPanelStyles } from '../../menus/panel/menu-panel.styles.js';
import { smallPixelArrow } from '../../themes/bevels.js';
import { glyph, pointsUp } from '../../themes/glyphs.js';
import { focusRing } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';

const openTile = pixels(`
  4~~~0
  48~b0 *
  4b~~0
`);

const tileOnRamp = pixels(`
  b~~~~~0
  bf~~b80
  bfb~980 *
  bb9~~80
  b8~~~~0
`);

/** The Control Strip is older than Platinum, and three of its grays are not on that ramp. */
const tile = unsafeCSS(
  tileOnRamp.cssText.replaceAll('#bbb', '#c0c0c0').replaceAll('#999', '#a0a0a0').replaceAll('#888', '#808080'),
);

/** The Dock gives `--_tile`, `--_side`, and `--_zoom` under the pointer. */
export const dockItemStyles = [
  menuPanelStyles,
  css`
    :host {
      display: block;
      flex: none;
    }
    button {
      --_length: calc(var(--_tile, 44px) * var(--_zoom, 1));
      position: relative;
      display: block;
      width: var(--_length);
      height: var(--_length);
      padding: calc(var(--_length) / 22);
      touch-action: none;
      transition:
        width 80ms,
        height 80ms;
      &:focus-visible {
        border-radius: 6px;
        ${focusRing}
      }
      &:active:hover .picture {
        filter: brightness(0.55);
      }
    }
    :host(:is([open], :state(drop-target))) .picture {
      filter: brightness(0.55);
    }
    .picture,
    img,
    ::slotted(:not([slot])) {
      position: relative;
      display: block;
      width: 100%;
      height: 100%;
      object-fit: contain;
    }
    .running::before {
      ${glyph(10, 5, pointsUp)}
      position: absolute;
      inset: var(--_mark, auto 0 -5px);
      margin: auto;
      rotate: var(--_turn, none);
    }
    [part='badge']::before {
      content: attr(data-text);
      position: absolute;
      top: -3px;
      inset-inline-end: -3px;
      min-width: 17px;
      padding: 0 4px;
      border-radius: 9px;
      background: linear-gradient(#e8463a, #b81d14);
      box-shadow: 0 1px 2px #0009;
      color: #fff;
      font: var(--aqua-font-small-emphasized);
      line-height: 17px;
      text-align: center;
    }
    [part='label'] {
      position: absolute;
      display: none;
      inset: var(--_name, auto auto calc(100% + 8px) 50%);
      translate: var(--_centre, -50%);
      white-space: nowrap;
      font: var(--aqua-font-system-emphasized);
      color: #fff;
      text-shadow:
        0 1px 2px #000,
        0 0 3px #000;
      pointer-events: none;
    }
    :host(:not([open])) :is(button:hover, :focus-visible) > [part='label'] {
      display: block;
    }
    @container style(--_side: left) {
      button {
        --_mark: 0 auto 0 -7.5px;
        --_turn: 90deg;
        --_name: 50% auto auto calc(100% + 10px);
        --_centre: 0 -50%;
        --_hop: 45% 0;
      }
    }
    @container style(--_side: right) {
      button {
        --_mark: 0 -7.5px 0 auto;
        --_turn: -90deg;
        --_name: 50% calc(100% + 10px) auto auto;
        --_centre: 0 -50%;
        --_hop: -45% 0;
      }
    }
    @media (prefers-reduced-motion: no-preference) {
      :host([attention]) .picture {
        animation: bounce 1.4s infinite;
      }
    }
    :host([attention]) [part='button']::after {
      content: '!' / '';
      position: absolute;
      top: 0;
      inset-inline-start: 0;
      padding: 0 4px;
      border-radius: 7px;
      background: #ffd92e;
      color: #000;
      font: var(--aqua-font-small-emphasized);
    }
    @keyframes bounce {
      0%,
      60% {
        translate: none;
        animation-timing-function: ease-out;
      }
      30% {
        translate: var(--_hop, 0 -45%);
        animation-timing-function: ease-in;
      }
    }
    @container style(--aqua-material: bevel) {
      button {
        width: min(var(--_tile, 31px), 31px);
        height: 22px;
        padding-block: 3px;
        padding-inline: 3px 12px;
        background: ${tile};
        transition: none;
        &:active:hover,
        :host([open]) & {
          background: ${openTile};
        }
      }
      :host([attention]) .picture {
        animation: none;
      }
      .picture::after {
        ${glyph(4, 8, smallPixelArrow)}
        position: absolute;
        top: 4px;
        inset-inline-end: -7px;
      }
      .picture:dir(rtl)::after {
        scale: -1 1;
      }
      .running::before {
        inset: auto 0 0;
        inset-inline-end: 9px;
        border-top-width: 3px;
        width: 6px;
        rotate: none;
      }
      [part='badge']::before {
        min-width: 12px;
        padding: 0 2px;
        font-size: 9px;
        line-height: 12px;
      }
      [part='label'] {
        padding: 1px 5px;
        border: 1px solid;
        background: #fff;
        color: #000;
        font: var(--aqua-font-small);
        text-shadow: none;
      }
    }
  `,
];

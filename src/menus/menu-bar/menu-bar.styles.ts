import { css } from 'lit';
import { menuFont } from '../panel/menu-font.js';
import { tint } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';

const bevelBar = pixels(`
  f~~d
  fd~9 *
  d9~~
  0~~~
`);

/** At the top of a desktop the bar has the screen's round corners. */
const screenCorners = pixels(`
  000005ad.~da520000
  0005afff.~~cb85000
  005df.~~~~~~~b8500
  05df.~~~~~~~~~b850
  0af.~~~~~~~~~~~b82
  5f.~~~~~~~~~~~~~a5
  af.~~~~~~~~~~~~~b7
  df.~~~~~~~~~~~~~c8
`);

export const menuBarStyles = css`
  :host {
    display: block;
    position: var(--_pinned, relative);
    inset: 0 0 auto;
    z-index: calc(var(--_on-desktop) * 500000000);
  }
  .bar {
    box-sizing: content-box;
    display: flex;
    justify-content: space-between;
    min-height: 22px;
    padding: 0 9px;
    overflow: clip;
    contain: inline-size;
    font: var(--aqua-font-system);
    background: var(--aqua-bar-background);
    box-shadow:
      inset 0 -1px #757575,
      inset 0 -2px ${tint('#d4d4d4')},
      0 3px 10px #0008;
    --_in-menu: 0;
    @container style(--aqua-material: bevel) {
      min-height: 20px;
      background: ${bevelBar};
      box-shadow: none;
      @container style(--_on-desktop: 1) {
        background: ${screenCorners}, ${bevelBar};
      }
    }
    @media (forced-colors: active) {
      border-bottom: 1px solid;
    }
  }
  .menus,
  .status {
    display: flex;
    flex: none;
    ${menuFont}
    white-space: nowrap;
  }
  .status ::slotted(:not(aqua-menu, slot)) {
    align-self: center;
    margin: 0 8px 1px !important;
  }
`;

import { css } from 'lit';
import { menuFont } from '../panel/menu-font.js';
import { tint } from '../../themes/gel.js';
import { glyph, pixelClip, pointsRight } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';
import { menuPanelStyles } from '../panel/menu-panel.styles.js';
import { bevelHighlight, forcedHighlight, menuRowStyles, stripedHighlight } from '../panel/menu-row.styles.js';

const openTitleEdges = pixels(`
  D~
  .~ *
  F~
  0~
`);

const bevelArrow = pixelClip(`
  #.....
  ##....
  ###...
  ####..
  #####.
  ######
  #####.
  ####..
  ###...
  ##....
  #.....
`);

const litTitle = css`
  ${stripedHighlight}
  box-shadow: inset 0 -1px ${tint('#103282')};
  @container style(--aqua-material: bevel) {
    background: ${openTitleEdges}, ${bevelHighlight};
    box-shadow: none;
  }
  ${forcedHighlight}
`;

export const menuStyles = [
  menuPanelStyles,
  menuRowStyles,
  css`
    :host {
      display: grid;
    }
    .title {
      display: flex;
      align-items: center;
      justify-self: start;
      gap: 4px;
      min-height: 22px;
      padding: 0 9px 1px;
      ${menuFont}
      white-space: nowrap;
      outline: 0;
      @media (any-pointer: coarse) {
        min-height: 24px !important;
      }
    }
    :host([app-menu]) .title {
      font-weight: 700;
    }
    /* The words of an icon's title still name it. */
    @container style(--_title-words: none) {
      .title .label {
        position: absolute;
        width: 1px;
        opacity: 0;
      }
    }
    :host([icon-only]) .title .label {
      display: none;
    }
    .row::after {
      ${glyph(9, 10, pointsRight)}
      margin-inline: 14px -2px;
      opacity: 0.65;
    }
    .row:dir(rtl)::after {
      scale: -1 1;
    }
    .row:is(:focus, [aria-expanded='true'])::after {
      opacity: 1;
    }
    .dimmed {
      color: var(--aqua-text-inactive);
      @media (forced-colors: active) {
        color: GrayText;
      }
    }
    .title[aria-disabled] {
      color: var(--aqua-text-disabled);
    }
    @container style(--aqua-material: bevel) {
      .title {
        position: relative;
        min-height: 20px;
        margin: 0 -2px;
        padding-bottom: 0;
      }

      .row::after {
        ${glyph(6, 11, bevelArrow)}
        margin-top: -1px;
        margin-inline-end: -3px;
        opacity: 1;
      }
    }
    .title:is(:focus-visible, [aria-expanded='true']),
    :host(:state(flashing)) .title {
      ${litTitle}
    }
  `,
];

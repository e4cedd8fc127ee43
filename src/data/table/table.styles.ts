import { css, unsafeCSS } from 'lit';
import { gel, tint } from '../../themes/gel.js';
import { glyph, pixelClip, pointsUp } from '../../themes/glyphs.js';
import { focusRing } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';
import { triangleStyles } from '../../themes/triangle.styles.js';
import { viewStyles } from '../view/view.styles.js';

const sortedHeader = pixels(`
  15~~74
  158~a4 *
  17a~~4
  24~~~~
`);

const sortStripes = pixelClip(`
  ...#...
  .......
  ..###..
  .......
  .#####.
  .......
  #######
`);

const sortPyramid = pixels(`
  ...45...
  ...bb...
  ..4220..
  ..bbbb..
  .421110.
  .bbbbbb.
  42111110
`);

const header = pixels(`
  6f~~c3
  6fc~83 *
  6c8~~3
  53~~~~
`);

export const tableStyles = [
  viewStyles,
  triangleStyles,
  css`
    :host {
      display: grid;
      height: 240px;
    }
    .view {
      --_head: 17px;

      position: relative;
      @media (any-pointer: coarse) {
        --_head: 24px !important;
      }
    }
    .head,
    .item {
      display: grid;
      grid-template-columns: var(--_columns);
    }
    .head,
    .content {
      min-width: var(--_least);
    }
    .head {
      position: sticky;
      top: 0;
      z-index: 1;
      font: var(--aqua-font-small);
    }
    .head,
    .bar.vertical::before {
      height: var(--_head);
      border-bottom: 1px solid ${tint('#b2b2b2')};
      background: ${gel({ 0: '#9e9e9e', 1: '#ffffff', 3: '#f4f4f4', 7: '#f0f0f0', 8: '#e8e8e8', 9: '#efefef', 15: '#ffffff' })};
    }
    .bar.vertical::before {
      content: '';
      --_gel: 180deg;
    }
    [role='columnheader'] {
      position: relative;
      display: flex;
      align-items: center;
      min-width: 0;
      padding-block: 0 1px;
      padding-inline: 4px 5px;
      border-inline-end: 1px solid ${tint('#c0c0c0')};
      white-space: nowrap;
      outline: 0;
      touch-action: none;
      .words {
        flex: 1;
      }
      &:focus-visible {
        ${focusRing}
        outline-offset: -3px;
      }
      &[aria-sort] {
        margin-bottom: -1px;
        padding-bottom: 2px;
        border-color: ${tint('#4c8bca')};
        background: ${gel({ 0: '#004ec1', 1: '#d0e2f5', 2: '#afcfee', 4: '#8ebbe8', 7: '#86baed', 8: '#68a9ea', 13: '#9cd7ff', 15: '#bbfcff', 16: '#6693c0' })};
        color: #000;
        &::after {
          ${glyph(7, 7, pointsUp)}
          margin: 0 -1px;
          margin-inline-start: 4px;
          opacity: 0.5;
        }
      }
      &[aria-sort='descending']::after {
        scale: 1 -1;
      }
    }
    .sizer {
      position: absolute;
      inset-block: 0;
      inset-inline-end: -1px;
      width: 7px;
      cursor: col-resize;
      @media (any-pointer: coarse) {
        width: 24px;
      }
    }
    .item {
      /* A row of known height lays its cells out once. */
      grid-template-rows: 100%;
      align-items: stretch;
      contain: strict;
      line-height: var(--_row);
    }
    [role='gridcell'] {
      padding-inline: 4px 5px;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
      &:only-child {
        grid-column: 1 / -1;
      }
    }
    .rich {
      display: flex;
      align-items: center;
      line-height: normal;
    }
    .center {
      justify-content: center;
      text-align: center;
    }
    .end {
      justify-content: end;
      text-align: end;
    }
    :focus-visible .focused {
      outline: 2px solid var(--aqua-theme-accent);
      outline-offset: -2px;
    }
    .triangle,
    .leaf {
      flex: none;
      width: 13px;
      margin-inline: calc(var(--_depth) * 16px) 3px;
    }
    @container style(--aqua-material: bevel) {
      .view {
        --_head: 20px;
        font: var(--aqua-font-small);
      }
      .view .field {
        background: #eee;
      }
      .head,
      .bar.vertical::before {
        border: 0;
        background: ${header};
      }
      [role='columnheader'] {
        border: 0;
        background: ${header};

        /* The frame is the outline of the first. */
        &:first-child {
          margin-inline-start: -1px;
        }
        &[aria-sort] {
          margin-bottom: 0;
          padding-bottom: 1px;
          background: ${sortedHeader};
          &::after {
            clip-path: ${unsafeCSS(sortStripes)};
            opacity: 1;
          }
        }
      }
      /* Where there is a scroll bar, the order shows in the corner above it. */
      @media (forced-colors: none) {
        .field:has(> .vertical) [aria-sort]::after {
          display: none;
        }
        .scroller:has(> .head > [aria-sort]) ~ .vertical::after {
          content: '';
          position: absolute;
          width: 8px;
          height: 7px;
          margin: 6px 0 0 4px;
          background: ${sortPyramid};
        }
        .scroller:has(> .head > [aria-sort='descending']) ~ .vertical::after {
          scale: 1 -1;
        }
      }
      .item {
        border-bottom: 1px solid #fff;
      }
      /* The sorted column is shaded to the foot of the view. */
      @container not style(--_sorted: 0) {
        .content {
          display: grid;
          grid-template-columns: var(--_columns);
          min-height: calc(100% - var(--_head));
        }
      }
      /* Outside that query, which WebKit would answer late. It has no height unless the content is a grid. */
      .content::before {
        content: '';
        grid-column: var(--_sorted);
        background: #ddd;
      }
    }
  `,
];

import { css, unsafeCSS } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { tint } from '../../themes/gel.js';
import { glyph, pixelClip } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';

const chosenRowEdges = pixels(`
  D.~F *
`);

const chosenFirstRowEdges = pixels(`
  D~~E
  D.~F *
`);

export const stripedHighlight = css`
  background: linear-gradient(
      ${tint('#2a5eb8')} 25%,
      ${tint('#346cbe')} 0 50%,
      ${tint('#3871c0')} 0 75%,
      ${tint('#346cbe')} 0
    )
    0 0 / 100% 4px ${tint('#346cbe')};
  color: #fff;
`;

/** Step 4 of an accent, darkened where that is too light to carry white text. */
export const bevelHighlight = css`oklch(from var(--_accent-4, var(--aqua-accent-4)) min(l, 0.54) c h)`;

export const forcedHighlight = css`
  @media (forced-colors: active) {
    forced-color-adjust: none;
    background: Highlight;
    color: HighlightText;
  }
`;

const bevelTick = pixelClip(`
  ........#
  .......##
  ......##.
  .....##..
  #...##...
  ##.##....
  .###.....
  ..#......
`);

/** A line of a menu: `.row`, holding `.label`, with `data-mark` for a mark in its gutter. */
export const menuRowStyles = [
  accentRamp,
  css`
    .row {
      position: relative;
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 19px;
      padding: 0 0 1px;
      padding-inline: 21px 12px;
      white-space: nowrap;
      outline: 0;
      color: var(--aqua-text);
      @media (any-pointer: coarse) {
        min-height: 24px !important;
      }
      &[aria-disabled='true'] {
        color: var(--aqua-text-disabled);
        &:focus {
          outline: 1px dotted var(--aqua-text);
          outline-offset: -1px;
        }
        .icon,
        ::slotted([slot='icon']) {
          opacity: 0.5;
        }
      }
      &[data-mark]::before {
        ${glyph(10, 10, "path('M0 5.6 1.4 4.6 3.2 7.3Q5.4 3 8.8 0L10 .8Q6.2 4.8 3.8 10H2.8Z')")}
        position: absolute;
        inset-inline-start: 7px;
      }
      &[data-mark='dash']::before {
        clip-path: inset(4px 1px);
      }
      &[data-mark='bullet']::before {
        clip-path: circle(3px);
      }
      &[data-mark='diamond']::before {
        clip-path: polygon(50% 5%, 95% 50%, 50% 95%, 5% 50%);
      }
    }
    .label {
      flex: 1;
      min-width: 0;
      /* Descenders may reach below the line. */
      overflow-x: clip;
      text-overflow: ellipsis;
    }
    .icon,
    ::slotted([slot='icon']) {
      flex: none;
      height: 16px;
      min-width: 16px;
      object-fit: contain;
    }
    .row:is(:focus, [aria-expanded='true']):not([aria-disabled='true']) {
      ${stripedHighlight}
      @container style(--aqua-material: bevel) {
        background: ${chosenRowEdges}, ${bevelHighlight};
        /* The menu's lit top edge takes the accent too. */
        :host(:first-child) > &,
        .list > :first-child > &:first-child {
          background: ${chosenFirstRowEdges}, ${bevelHighlight};
        }
      }
      ${forcedHighlight}
      /* Chromium does not repaint a glyph whose only change is that its colour is no longer forced. */
      @media (forced-colors: active) {
        &::before,
        &::after {
          background: HighlightText;
        }
      }
    }
    /* Once off and on again: a single blink, not a flicker. */
    .chosen {
      animation: blink 65ms step-end;
    }
    @keyframes blink {
      from {
        background: none;
        color: var(--aqua-text);
      }
    }
    @container style(--aqua-material: bevel) {
      .row {
        min-height: 16px;
        padding: 0;
        padding-inline: 16px 9px;
        &[data-mark]::before {
          inset-inline-start: 3px;
        }
        .icon,
        ::slotted([slot='icon']) {
          margin-block: 1px;
        }
        &[data-mark='check']::before {
          margin-top: 2px;
          clip-path: ${unsafeCSS(bevelTick)};
        }
      }
    }
    @media (forced-colors: active) {
      .row[aria-disabled='true'] {
        color: GrayText;
      }
    }
  `,
];

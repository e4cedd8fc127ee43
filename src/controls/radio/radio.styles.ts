import { css } from 'lit';
import { gel, gelEnds, tint } from '../../themes/gel.js';
import { glyph } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';
import { toggleStyles } from '../toggle/toggle.styles.js';

const raised = pixels(`
  ....4004....
  ..05dddb40..
  .0bdefffd80.
  .5deffeedb4.
  4deffeeddb84
  0dffeeddbb80
  0dfeeddbba80
  4bfeddbbaa84
  .5dddbbaa84.
  .08bbbaa880.
  ..05888840..
  ....4004....
`);

const sunken = pixels(`
  ....2002....
  ..20455540..
  .2457778890.
  .0577889994.
  2477889999b4
  057889999bb0
  05789999bbd0
  258999bbbdf4
  .2899bbbdf4.
  .2999bbdff0.
  ..24bbdf40..
  ....4004....
`);

const flat = css`
  background: none;
  box-shadow: inset 0 0 0 1px #888;
  border-radius: 50%;
`;

export const radioStyles = [
  toggleStyles,
  css`
    .on .box::before {
      ${glyph(6, 6, 'circle(2.1px)')}
      inset: 0;
      margin: auto;
    }
    .mixed.on .box::before {
      width: 8px;
      border-top-width: 2px;
      clip-path: none;
    }
    @container not style(--aqua-material: bevel) {
      .box {
        height: var(--_box, 14px);
        border-radius: 50%;
        --_shadow: 0 1px #0003, 0 1px 1.5px #000e;
        background: ${gel({ 1: '#ffffff', 5: '#e0e0e0', 10: '#ffffff', 13: '#ffffff' })};
        box-shadow:
          inset 0 1px ${tint('#535353')},
          ${gelEnds('#676767', 0.55, 2)},
          var(--_shadow);
      }
      @container style(--aqua-active: 1) {
        .on:not(.off) .box {
          background: ${gel({ 1: '#d6daf3', 3: '#90aee5', 5: '#3889db', 8: '#78c2fd', 13: '#d8ffff' })};
          box-shadow:
            inset 0 1px ${tint('#000079')},
            ${gelEnds('#002593', 0.7, 2)},
            var(--_shadow);
        }
      }
    }
    @container style(--aqua-material: bevel) {
      .box {
        background: ${raised};
      }
      .on .box {
        background: ${sunken};
      }
      .on:not(.mixed) .box::before {
        ${glyph(6, 6, "path('M1 0h4v1h1v4H5v1H1V5H0V1h1z')")}
      }
      .toggle.off .box {
        ${flat}
      }
      @container style(--aqua-active: 0) {
        .toggle:not(.off) {
          color: var(--aqua-text-inactive);
          .box {
            ${flat}
          }
        }
      }
    }
    @media (forced-colors: active) {
      .box {
        border-radius: 50%;
      }
    }
  `,
];

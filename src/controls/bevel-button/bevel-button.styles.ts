import { type CSSResult, css } from 'lit';
import { menuPanelStyles } from '../../menus/panel/menu-panel.styles.js';
import { gel, gelEnds, tint } from '../../themes/gel.js';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';

/** A square bevel from the grays of its lit and shaded edges, outermost first, around a face. */
function bevel(lit: string, face: string, shaded: string): CSSResult {
  const row = (depth: number, middle: string): string =>
    `${lit.slice(0, depth)}${middle}~${[...shaded.slice(0, depth)].reverse().join('')}`;
  const edge = (grays: string): string[] => [...grays].map((gray, depth) => row(depth, gray));
  return pixels([...edge(lit), `*${row(lit.length, face)}`, ...edge(shaded).reverse()].join(' '));
}

const widths = (small: CSSResult, medium: CSSResult, large: CSSResult): CSSResult => css`
  background: ${small};
  &.medium-bevel {
    background: ${medium};
  }
  &.large-bevel {
    background: ${large};
  }
`;

const pushedIn = css`
  color: #fff;
  ${widths(bevel('14', '6', '38'), bevel('145', '6', '398'), bevel('1345', '6', '3a98'))}
`;

export const bevelButtonStyles = [
  menuPanelStyles,
  css`
    :host {
      display: inline-grid;
      flex: none;
      vertical-align: middle;
      outline: 0;
    }
    #control {
      --_inset: 0px;
      position: relative;
      display: flex;
      flex-direction: column;
      align-items: center;
      justify-content: center;
      gap: 1px 4px;
      min-width: 20px;
      min-height: 20px;
      padding: calc(2px + var(--_inset)) calc(5px + var(--_inset));
      font: var(--aqua-font-label);
      white-space: nowrap;
      ${touchTarget}
      &:focus-visible {
        z-index: 1;
        ${focusRing}
      }
      &:disabled {
        opacity: 0.5;
      }
      &.medium-bevel {
        --_inset: 1px;
      }
      &.large-bevel {
        --_inset: 3px;
      }
      &.above {
        flex-direction: column-reverse;
      }
      &.end {
        flex-direction: row;
      }
      &.start {
        flex-direction: row-reverse;
      }
      &.opens {
        padding-inline-end: 12px;
        &::before {
          ${glyph(7, 4, pointsDown)}
          position: absolute;
          inset-inline-end: 3px;
          bottom: 4px;
        }
      }
    }
    :host(:state(pressed)) .none,
    .none:is(.on, [aria-expanded='true']) {
      filter: brightness(0.55);
    }
    .none.on {
      border-radius: 4px;
      background: #0002;
    }
    @container not style(--aqua-material: bevel) {
      #control:not(.none) {
        background: ${gel('1 fcfcfc, 4 f0f0f0, 12 e2e2e2, 18 f4f4f4, 19 fafafa')};
        box-shadow:
          inset 0 0 0 1px ${tint('7d7d7d')},
          ${gelEnds('707070', 0.2, 2)},
          0 1px 1px #0004;
        &.rounded {
          border-radius: 5px;
        }
        &:is(.on, [aria-expanded='true']) {
          background: ${gel('1 8c8c8c, 5 a8a8a8, 19 c0c0c0')};
        }
        &.mixed {
          background: ${gel('1 c0c0c0, 19 dedede')};
        }
        &.joined {
          border-radius: 0;
          background: ${gel('1 fcfcfc, 8 ececec, 9 e1e1e1, 19 ffffff')};
          &.on {
            background: ${gel('1 dce0f3, 3 a6c8eb, 8 8bbbee, 9 64a8f2, 19 b1f3ff')};
            color: var(--aqua-text);
          }
        }
      }
      :host(:first-of-type) #control.joined.rounded {
        border-start-start-radius: 5px;
        border-end-start-radius: 5px;
      }
      :host(:last-of-type) #control.joined.rounded {
        border-start-end-radius: 5px;
        border-end-end-radius: 5px;
      }
      :host(:state(pressed)) #control:not(.none) {
        filter: brightness(0.75);
      }
    }
    @container style(--aqua-material: bevel) {
      #control:not(.none) {
        ${widths(bevel('6f', 'c', '38'), bevel('6cf', 'c', '379'), bevel('6cef', 'c', '3579'))}
        &.mixed {
          background: repeating-conic-gradient(#999 0 25%, #ccc 0 50%) 0 0 / 2px 2px;
          box-shadow: inset 0 0 0 1px #333;
        }
        &:is(.on, [aria-expanded='true']) {
          ${pushedIn}
        }
        @container style(--aqua-active: 0) {
          filter: contrast(0.6) brightness(1.2);
        }
      }
      :host(:state(pressed)) #control:not(.none) {
        ${pushedIn}
      }
    }
    @media (forced-colors: active) {
      #control {
        border: 1px solid;
        &.on {
          border: 3px solid Highlight;
        }
        &.mixed {
          border: 3px dotted Highlight;
        }
      }
    }
  `,
];

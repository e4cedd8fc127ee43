import { type CSSResult, css } from 'lit';
import { menuPanelStyles } from '../../menus/panel/menu-panel.styles.js';
import { gel, gelEnds, tint } from '../../themes/gel.js';
import { glyph, pointsDown } from '../../themes/glyphs.js';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';
import { mediumBevel } from '../../themes/push-bevel.js';

const smallBevel = pixels(`
  6~~~~5
  6f~~c3
  6fc~83 *
  6c8~~3
  53~~~~
`);

const largeBevel = pixels(`
  6~~~~~~~~5
  6c~~~~~~93
  6ce~~~~a53
  6cef~~c753
  6cefc~9753 *
  6cec9~~753
  6ca7~~~~53
  695~~~~~~3
  53~~~~~~~~
`);

const smallPressed = pixels(`
  1~~~~2
  15~~84
  158~a4 *
  18a~~4
  24~~~~
`);

const mediumPressed = pixels(`
  1~~~~~~2
  14~~~~74
  146~~8b4
  1468~9b4 *
  1489~~b4
  17b~~~~4
  24~~~~~~
`);

const largePressed = pixels(`
  1~~~~~~~~2
  14~~~~~~74
  145~~~~7b4
  1456~~8ab4
  14568~9ab4 *
  14589~~ab4
  147a~~~~b4
  17b~~~~~~4
  24~~~~~~~~
`);

const widths = (small: CSSResult, medium: CSSResult, large: CSSResult): CSSResult => css`
  background: ${small};
  &.medium-bevel {
    background: ${medium};
  }
  &.large-bevel {
    background: ${large};
  }
`;

const pushedIn = widths(smallPressed, mediumPressed, largePressed);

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
        --_edge: inset 0 0 0 1px ${tint('#828282')}, ${gelEnds('#707070', 0.3, 2)};
        background: ${gel({ 3: '#dfdfdf', 7: '#e7e7e7', 33: '#fefefe', 35: '#e6e6e6' })};
        box-shadow:
          var(--_edge),
          inset 0 2px ${tint('#fdfdfd')},
          inset 0 3px ${tint('#efefef')};
        &.rounded {
          border-radius: 5px;
          box-shadow:
            var(--_edge),
            inset 0 3px 1px ${tint('#ffffff', 0.8)},
            0 1px 1.5px #0007;
        }
        &:is(.on, [aria-expanded='true']) {
          background: ${gel({ 1: '#a0a0a0', 5: '#b0b0b0', 19: '#c8c8c8' })};
          box-shadow: var(--_edge);
        }
        &.mixed {
          background: ${gel({ 1: '#c0c0c0', 19: '#dedede' })};
        }
        &.joined {
          border-radius: 0;
          background: ${gel({ 1: '#fcfcfc', 8: '#ececec', 9: '#e1e1e1', 19: '#ffffff' })};
          &.on {
            background: ${gel({ 1: '#dce0f3', 3: '#a6c8eb', 8: '#8bbbee', 9: '#64a8f2', 19: '#b1f3ff' })};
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
        ${widths(smallBevel, mediumBevel, largeBevel)}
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

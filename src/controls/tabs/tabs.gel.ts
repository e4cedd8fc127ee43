import { css } from 'lit';
import { gel, gelEnds, tint } from '../../themes/gel.js';

export const gelTabs = css`
  @container not style(--aqua-material: bevel) {
    .tabs {
      --_bar: 7px;
      --_tab: 23px;
      --_pad: 10px;
      @container style(--_size: small) {
        --_bar: 6px;
        --_tab: 20px;
        --_pad: 8px;
      }
    }
    .track {
      margin-inline: auto;
      padding-inline: 2px;
    }
    /* The strip's last pixel lies over the bar, so that the selected tab can run into it. */
    .strip {
      margin-block-end: -1px;
    }
    [role='tab'] {
      min-block-size: var(--_tab);
      margin-block-end: 1px;
      padding-block-start: 1px;
      padding-inline: var(--_pad);
      &::before {
        inset-inline-end: 1px;
        border-radius: 5px 5px 0 0;
        background: ${gel({ 1: '#fbfbfb', 4: '#ededed', 7: '#e7e7e7', 10: '#e6e6e6', 11: '#dadada', 20: '#ffffff', 22: '#ffffff' })};
        box-shadow:
          inset var(--_rim, 0 1px) #808080,
          ${gelEnds('#707070', 1, 1.5)},
          0 2px 2.5px #000;
        clip-path: inset(-2px -3px 0);
      }
      &:active:hover:not([aria-disabled])::before {
        filter: brightness(0.85);
      }
      &[aria-selected='true']::before {
        inset-block-end: -1px;
        background: ${gel({ 1: '#e2ecf9', 4: '#a9cbec', 7: '#97bfeb', 10: '#90beeb', 11: '#68a7e6', 22: '#b1eaff', 23: '#afdbf3' })};
        box-shadow:
          inset var(--_rim, 0 1px) ${tint('#0024b3')},
          ${gelEnds('#0045d9', 1, 1.5)},
          ${gelEnds('#0072e5', 0.8, 2.5)},
          0 2px 2.5px #000;
      }
    }
    .vertical [role='tab']::before {
      --_rim: 0 1px #808080, inset 0 -1px;
      border-radius: 5px 0 0 5px;
      clip-path: inset(-3px 0 -3px -2px);
    }
    :is(.bottom, .right) {
      .strip {
        margin-block: -1px 0;
      }
      [role='tab'] {
        margin-block: 1px 0;
        padding-block: 0 1px;
      }
      [aria-selected='true']::before {
        inset-block: -1px 0;
      }
    }
    #pane {
      border: 0 solid #0000;
      background-clip: padding-box;
      background-position: 0 -1px;
      box-shadow: 0 2px 4px #0007;
      &::before {
        background: ${gel({ 0: '#0f56af', 1: '#a3c2e4', 2: '#b8d3ef', 3: '#77aeeb', 4: '#97ccff', 5: '#bcf1ff', 6: '#6c6c6c' })};
        scale: var(--_flip);
        box-shadow: var(--_fall, 0 1px) 1px #0005;
      }
    }
    @container style(--aqua-active: 0) {
      [role='tab'][aria-selected='true']::before {
        background: ${gel({ 1: '#f0f0f0', 4: '#d5d5d5', 10: '#cacaca', 11: '#b7b7b7', 23: '#ffffff' })};
        box-shadow:
          inset var(--_rim, 0 1px) #5a5a5a,
          ${gelEnds('#252525', 1, 0.5)},
          ${gelEnds('#5d5d5d', 0.43, 3)},
          0 2px 2.5px #000;
      }
      #pane::before {
        background: ${gel({ 0: '#888888', 1: '#dddddd', 2: '#e0e0e0', 3: '#cccccc', 5: '#ffffff', 6: '#6c6c6c' })};
      }
    }
    .top #pane {
      border-top-width: var(--_bar);
      &::before {
        inset: calc(-1 * var(--_bar)) 0 100%;
      }
    }
    .bottom #pane {
      border-bottom-width: var(--_bar);
      &::before {
        inset: 100% 0 calc(-1 * var(--_bar));
      }
    }
    .vertical {
      --_fall: 1px 0;
    }
    .left #pane {
      border-left-width: var(--_bar);
      &::before {
        inset: 0 100% 0 calc(-1 * var(--_bar));
      }
    }
    .right #pane {
      border-right-width: var(--_bar);
      &::before {
        inset: 0 calc(-1 * var(--_bar)) 0 100%;
      }
    }
    :host([edge-to-edge]) #pane {
      box-shadow: none;
    }
  }
`;

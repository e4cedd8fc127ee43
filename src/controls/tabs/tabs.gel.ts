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
        background: ${gel('1 fbfbfb, 4 ededed, 7 e7e7e7, 10 e6e6e6, 11 dadada, 20 ffffff, 22 ffffff')};
        box-shadow:
          inset var(--_rim, 0 1px) #808080,
          inset 1px 0 #808080cc,
          inset -1px 0 #808080cc,
          ${gelEnds('707070', 0.35, 3)},
          0 1px 2px #0006;
        clip-path: inset(-2px -3px 0);
      }
      &:active:hover:not([aria-disabled])::before {
        filter: brightness(0.85);
      }
      &[aria-selected='true']::before {
        inset-block-end: -1px;
        background: ${gel('1 e2ecf9, 4 a9cbec, 7 97bfeb, 10 90beeb, 11 68a7e6, 22 b1eaff, 23 afdbf3')};
        box-shadow:
          inset var(--_rim, 0 1px) ${tint('0024b3')},
          inset 1px 0 ${tint('0040c4')},
          inset -1px 0 ${tint('0040c4')},
          ${gelEnds('0a64d2', 0.6, 3)},
          0 1px 2px #0006;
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
      box-shadow: 0 1px 3px #0008;
      &::before {
        background: ${gel('0 0f56af, 1 a3c2e4, 2 b8d3ef, 3 77aeeb, 4 97ccff, 5 bcf1ff, 6 6c6c6c')};
        scale: var(--_flip);
        box-shadow: var(--_fall, 0 1px) #0004;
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

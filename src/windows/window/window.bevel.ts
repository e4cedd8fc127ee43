import { css } from 'lit';
import { inactiveWindowFrame, windowFrame, windowWell } from '../../themes/frames.js';
import { pixels } from '../../themes/pixels.js';

const toolbarButton = pixels(`
  2~~~~~
  2f~~c2
  2fc~82 *
  2c8~~2
  2~~~~~
`);

const utilityWell = pixels(`
  9~~d
  9.~e *
  de~~
`);

const inactiveGrowBox = pixels(`
  5~d
  5d~ *
  d~~
`);

const growBox = pixels(`
  0~~~~~~~~~~~~~~~f
  0f~~~~~~~~~~~~~~~
  0fc~~~~~~~~~~~~~~
  0fc~~~~~~~~~~~~~~
  0fcccccccffc~~~~~
  0fccccccfc7c~~~~~
  0fcccccfc7cffc~~~
  0fccccfc7cfc7c~~~
  0fcccfc7cfc7cffc~
  0fccfc7cfc7cfc7c~
  0fcca7cfc7cfc7c~~
  0fccccfc7cfc7c~~~
  0fcccca7cfc7c~~~~
  0fccccccfc7c~~~~~
  0fcccccca7c~~~~~~
  0fc~~~~~~~~~~~~~~
  ffc~~~~~~~~~~~~~~
`);

const smallBox = pixels(`
  888888888c
  822222222f
  82fccccc2f
  82c99ac82f
  82c9acd82f
  82cacde82f
  82ccdef82f
  82c888882f
  822222222f
  cfffffffff
`);

export const bevelWindow = css`
  @container style(--aqua-material: bevel) {
    .frame {
      --_drag: var(--aqua-window-drag, outline);
    }
    .frame::before,
    .inside::before {
      content: '';
      position: absolute;
      inset: 0 -1px -1px 0;
      z-index: -1;
      background: ${windowFrame};
    }
    .inside {
      margin: 0 6px 6px;
      &::before {
        inset: -2px;
        background: ${windowWell};
      }
    }
    ::slotted([slot='icon']) {
      margin-inline-end: 4px !important;
    }
    .grow {
      margin: 4px;
      width: 17px;
      height: 17px;
      background: ${growBox};
    }
    .pill {
      order: 1;
      width: 18px;
      height: 9px;
      margin-block: 4px 0;
      margin-inline: 0 4px;
      background: ${toolbarButton};
    }
    :host([zoom-axis='horizontal' i]) .zoom::before {
      inset: 1px 5px 1px 1px;
    }
    :host([zoom-axis='vertical' i]) .zoom::before {
      inset: 1px 1px 5px;
    }
    :host([kind='utility' i]) {
      .title-bar {
        min-height: 19px;
        padding: 1px 3px 3px;
        font: var(--aqua-font-small-emphasized);
        line-height: 15px;
      }
      #title {
        margin: 0;
      }
      .heading::before,
      .heading::after {
        height: 11px;
        background:
          conic-gradient(from 270deg at 1px 1px, #fff 90deg, #0000 0) 0 0 / 3px 3px,
          conic-gradient(from 270deg at 2px 2px, #777 90deg, #0000 0) 0 0 / 3px 3px;
        mask:
          conic-gradient(from 270deg at 1px 1px, #000 90deg, #0000 0) 0 0 / 3px 3px,
          conic-gradient(from 270deg at 1px 1px, #000 90deg, #0000 0) 1px 1px / 3px 3px;
      }
      .widget {
        margin-top: 1px;
      }
      .inside {
        margin: 0 4px 4px;
      }
    }
    /* A palette without a title has a thinner bar. */
    :host([kind='utility' i]:not([label])) {
      .title-bar {
        min-height: 14px;
        padding: 2px;
      }
      .heading::after {
        height: 8px;
        margin: 1px 1px 0;
      }
      .widget {
        width: 10px;
        height: 10px;
        margin: 0;
        background: ${smallBox};
      }
      .minimize::before {
        inset: 3px 1px 4px;
      }
      .zoom::before {
        inset: 1px 4px 4px 1px;
      }
    }
    @container style(--aqua-active: 1) {
      :host([kind='utility' i]) .inside::before {
        background: ${utilityWell} #000;
      }
      .body {
        box-shadow:
          inset 1px 1px #fff,
          inset -1px -1px #aaa;
      }
    }
    @container style(--aqua-active: 0) {
      .frame::before {
        background: ${inactiveWindowFrame};
      }
      .inside::before {
        inset: -1px;
        background: #555;
      }
      .grow {
        background: ${inactiveGrowBox};
      }
      .pill:not(:focus-visible) {
        opacity: 0;
      }
    }
  }
`;

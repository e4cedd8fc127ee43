import { css } from 'lit';
import { windowFrame, windowShadow } from '../../themes/frames.js';
import { tint } from '../../themes/gel.js';
import { focusRing, touchTarget } from '../../themes/materials.js';

export const drawerStyles = css`
  :host {
    display: contents;
  }
  /* The place beside the window, out of which the drawer cannot be seen on the window's side. */
  .slot {
    position: absolute;
    display: grid;
    pointer-events: none;
    @media (prefers-reduced-motion: no-preference) {
      transition: display calc(0.25s * var(--aqua-motion)) allow-discrete;
    }
    &[inert] {
      display: none;
    }
  }
  .right,
  .left {
    top: 23px;
    bottom: 15px;
    width: var(--_extent);
  }
  .right {
    left: 100%;
    clip-path: inset(-30px -30px -30px 0);
    --_hidden: -100% 0;
    --_rim: 10px 8px 7px 2px;
    --_corners: 0 8px 8px 0;
    --_edge: 0 0 0 calc(100% - 9px);
  }
  .left {
    right: 100%;
    clip-path: inset(-30px 0 -30px -30px);
    --_hidden: 100% 0;
    --_rim: 10px 2px 7px 8px;
    --_corners: 8px 0 0 8px;
    --_edge: 0 calc(100% - 9px) 0 0;
  }
  .bottom {
    inset: 100% 14px auto;
    height: var(--_extent);
    clip-path: inset(0 -30px -30px);
    --_hidden: 0 -100%;
    --_rim: 0 9px 9px;
    --_corners: 0 0 8px 8px;
    --_edge: calc(100% - 9px) 0 0;
    .edge {
      cursor: ns-resize;
    }
  }
  .drawer {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    padding: var(--_rim);
    border-radius: var(--_corners);
    background: var(--_metal, var(--aqua-window-background));
    box-shadow:
      0 -1px #0003,
      ${windowShadow},
      inset 0 0 0 1px ${tint('#e5e5e5')},
      inset 0 0 0 3px ${tint('#ffffff')},
      inset 0 4px 0 ${tint('#767676')},
      inset 0 0 0 4px ${tint('#c2c2c2')},
      inset 0 5px 4px 1px #0004;
    pointer-events: auto;
    @media (prefers-reduced-motion: no-preference) {
      transition: translate calc(0.25s * var(--aqua-motion));
      @starting-style {
        translate: var(--_hidden);
      }
    }
    @container style(--aqua-material: bevel) {
      border-radius: 0;
      background: ${windowFrame};
      box-shadow: none;
    }
    @media (forced-colors: active) {
      border: 1px solid;
      background: Canvas;
    }
  }
  [inert] .drawer {
    translate: var(--_hidden);
  }
  .content {
    overflow: auto;
    border: 1px solid ${tint('#c3c3c3')};
    border-block-color: ${tint('#7c7c7c')} ${tint('#dddddd')};
    background: var(--aqua-field-background);
    font: var(--aqua-font-system);
    color: var(--aqua-text);
  }
  .edge {
    position: absolute;
    inset: var(--_edge);
    cursor: ew-resize;
    touch-action: none;
    outline: 0;
    ${touchTarget}
    &:focus-visible {
      ${focusRing}
    }
  }
`;

import { css } from 'lit';
import { tint } from '../../themes/gel.js';
import { focusRing, touchTarget } from '../../themes/materials.js';

export const splitViewStyles = css`
  :host,
  .start,
  .end {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .split {
    --_tracks: minmax(var(--_least), var(--_position)) auto minmax(var(--_least), 1fr);
    display: grid;
    grid-template: minmax(0, 1fr) / var(--_tracks);
  }
  [role='separator'] {
    position: relative;
    inline-size: 9px;
    border-inline: 1px solid ${tint('b0b0b0')};
    background: var(--aqua-bar-background);
    cursor: col-resize;
    touch-action: none;
    outline: 0;
    ${touchTarget}
    &::before {
      content: '';
      position: absolute;
      inset: 0;
      inline-size: 5px;
      block-size: 11px;
      margin: auto;
      background: repeating-linear-gradient(var(--_grip, 90deg), #777 0 1px, #fff 0 2px);
    }
    &:focus-visible {
      z-index: 1;
      ${focusRing}
    }
    @container style(--aqua-material: bevel) {
      border-color: #000;
      box-shadow:
        inset 1px 1px #fff,
        inset -1px -1px #aaa;
    }
  }
  :host([vertical]) {
    .split {
      grid-template: var(--_tracks) / minmax(0, 1fr);
    }
    [role='separator'] {
      writing-mode: vertical-lr;
      cursor: row-resize;
      --_grip: 180deg;
    }
  }
`;

import { css } from 'lit';
import { raisedBar } from '../../themes/frames.js';
import { gel, tint } from '../../themes/gel.js';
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
    border-inline: 1px solid ${tint('#a8a8a8')};
    --_gel: 90deg;
    background: ${gel({ 0: '#f5f5f5', 1: '#e2e2e2', 2: '#dbdbdb', 6: '#ffffff' })};
    cursor: col-resize;
    touch-action: none;
    outline: 0;
    ${touchTarget}
    &::before {
      content: '';
      position: absolute;
      inset: 0;
      inset-block-end: 0.5px;
      inline-size: 5px;
      block-size: 11px;
      margin: auto;
      background: repeating-linear-gradient(var(--_gel), #888 0 1px, var(--_ridge, #0000) 0 2px);
    }
    &:focus-visible {
      z-index: 1;
      ${focusRing}
    }
    @container style(--aqua-material: bevel) {
      --_ridge: #fff;
      border-color: #000;
      background: ${raisedBar};
    }
  }
  :host([vertical]) {
    .split {
      grid-template: var(--_tracks) / minmax(0, 1fr);
    }
    [role='separator'] {
      writing-mode: vertical-lr;
      cursor: row-resize;
      --_gel: 180deg;
    }
  }
`;

/** Declarations that several elements paint with. */
import { css } from 'lit';
import { gel, gelEnds, tint } from './gel.js';

/** The dark foot and soft shadow under a gel control. */
export const gelShadow = css`0 1px #00000078, 0 2px 1.5px #0004, 0 0 1.5px #0004`;

export const clearGel = css`
  background: ${gel({ 0: '#f9f9f9', 4: '#ebebeb', 7: '#e9e9e9', 8: '#e0e0e0', 14: '#f7f7f7', 16: '#ffffff', 19: '#ffffff' })};
  box-shadow:
    inset 0 1px ${tint('#6f6f6f')},
    inset 0 0 0.5px #0007,
    ${gelEnds('#707070', 0.6, 3.5, 1)},
    ${gelShadow};
`;

export const colouredGel = css`
  background: ${gel({ 0: '#dce0f3', 1: '#d2d6ee', 3: '#a5c4e7', 4: '#94bce4', 7: '#85b5e4', 8: '#5b9bdd', 18: '#a6e3ff', 19: '#a8e7ff' })};
  box-shadow:
    inset 0 1px ${tint('#00007c')},
    ${gelEnds('#00118d', 1, 3, 1)},
    ${gelEnds('#0066e7', 0.5, 7)},
    ${gelShadow};
`;

export const focusRing = css`
  outline: 3px solid var(--aqua-focus-color, ${tint('#629dd4', 0.8)});
  outline-offset: -1px;
  @container style(--aqua-material: bevel) {
    outline: 2px solid var(--aqua-focus-color, var(--aqua-accent-color, var(--aqua-accent-3)));
    outline-offset: 0;
  }
`;

/** Grows a small target to 24 px for fingers. The target must be positioned. */
export const touchTarget = css`
  @media (any-pointer: coarse) {
    &::after {
      content: '';
      position: absolute;
      inset: min(0px, 50% - 12px);
    }
  }
`;

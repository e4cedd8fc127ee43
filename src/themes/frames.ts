/** The edges of windows and dialogs. Platinum's maps include the shadow, one pixel beyond the right and bottom. */
import { css } from 'lit';
import { pixels } from './pixels.js';

const barEdges = pixels(`
  f~~.
  f.~a *
  .a~~
`);

export const windowShadow = css`0 9px 15px #000000ba, 0 1px 3px #0003`;
export const inactiveWindowShadow = css`0 4px 6px #0009, 0 0 1px #0004`;

export const windowFrame = pixels(`
  0~~~~~.
  0f~~c0.
  0fc~900 *
  0c9~~00
  0~~~~~~
  ..0~~~~
`);

export const inactiveWindowFrame = pixels(`
  5~~~.
  5d~5.
  5d~55 *
  5~~~~
  ..5~~
`);

/** The two pixels between a window's frame and its content. */
export const windowWell = pixels(`
  9~~~~.
  90~~~f
  90.~0f *
  90~~~f
  .f~~~~
`);

/** Platinum's headers, toolbars and splitters. */
export const raisedBar = css`
  ${barEdges}, var(--aqua-bar-background)
`;
export const modalFrame = pixels(`
  0~~~~~~~.
  0b~~~~~0.
  0bf~~b500
  0bfd~9500 *
  0bb9~~500
  0b5~~~~00
  0~~~~~~~~
  ..0~~~~~~
`);

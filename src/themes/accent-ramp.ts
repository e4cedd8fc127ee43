import { unsafeCSS } from 'lit';

const lightness = [0.95, 0.86, 0.73, 0.56, 0.41, 0.3, 0.21];
const chroma = [0.15, 0.45, 0.9, 1, 1, 1, 0.8];

/**
 * For elements that paint with Platinum's accent steps. It derives all seven from `--aqua-accent-color`; where a page
 * sets none these are invalid, and each use falls back to the chosen ramp.
 */
export const accentRamp = /* @__PURE__ */ unsafeCSS(
  `:host{${lightness
    .map((level, step) => `--_accent-${step}:oklch(from var(--aqua-accent-color) ${level} calc(c*${chroma[step]}) h);`)
    .join('')}}`,
);

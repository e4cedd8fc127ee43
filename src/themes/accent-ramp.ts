import { unsafeCSS } from 'lit';

const lightness = [0.95, 0.86, 0.73, 0.56, 0.41, 0.3, 0.21];
const chroma = [0.15, 0.45, 0.9, 1, 1, 1, 0.8];

const steps = lightness.map(
  (level, step) => `--_accent-${step}:oklch(from var(--aqua-accent-color) ${level} calc(c*${chroma[step]}) h);`,
);

/**
 * For elements that paint with Platinum's accent steps. All seven are derived from `--aqua-accent-color`; where a page
 * sets none these are invalid, and each use falls back to the chosen palette.
 */
export const accentRamp = unsafeCSS(`:host{${steps.join('')}}`);

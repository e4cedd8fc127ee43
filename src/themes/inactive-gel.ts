import { css } from 'lit';

/** In an inactive window coloured gel is clear, which is lighter than its own gray. */
export const clearWhenInactive = css`
  @container style(--aqua-active: 0) and (not style(--aqua-material: bevel)) {
    filter: contrast(0.5) brightness(1.52);
  }
`;

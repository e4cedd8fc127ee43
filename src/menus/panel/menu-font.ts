import { css } from 'lit';

/** Aqua sets its menus one point larger than the system font. */
export const menuFont = css`
  font: var(--aqua-font-system);
  @container not style(--aqua-material: bevel) {
    font-size: var(--aqua-menu-font-size, 14px);
  }
`;

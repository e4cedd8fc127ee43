import { css } from 'lit';
import { fontRoles } from './font-roles.js';

const charcoal = 'Charcoal,Asap';
const geneva = 'Geneva,Lunasima';

export const platinum = css`
  --aqua-material: bevel;
  --aqua-theme-accent: #66c;
  --aqua-theme-highlight: #ccf;
  --aqua-text-disabled: #888;
  --aqua-window-background: #ddd;
  --aqua-pane-background: #eee;
  --aqua-bar-background: #ddd;
  --aqua-margin: 12px;
  --aqua-letter-spacing: 0.035em;
  --aqua-motion: 0;
  --aqua-menu-font-size: 13px;
  --aqua-menu-timeout: 15s;
  --aqua-window-minimize: collapse;
  ${fontRoles(
    `700 13px/16px ${charcoal}`,
    `700 13px/16px ${charcoal}`,
    `10px/13px ${geneva}`,
    `700 10px/13px ${geneva}`,
    `12px/16px ${geneva}`,
    `10px/13px ${geneva}`,
    `9px/12px ${geneva}`,
  )}
`;

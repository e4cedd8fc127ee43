import { css } from 'lit';

const charcoal = css`Charcoal, Asap, Aqua Keys, sans-serif`;
const geneva = css`Geneva, Lunasima, Aqua Keys, sans-serif`;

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
  --aqua-font-system: 700 13px/16px ${charcoal};
  --aqua-font-system-emphasized: 700 13px/16px ${charcoal};
  --aqua-font-small: 10px/13px ${geneva};
  --aqua-font-small-emphasized: 700 10px/13px ${geneva};
  --aqua-font-application: 12px/16px ${geneva};
  --aqua-font-label: 10px/13px ${geneva};
  --aqua-font-mini: 9px/12px ${geneva};
`;

import { css } from 'lit';
import { typeSize } from './type-size.js';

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
  --aqua-font-system: 700 ${typeSize(13, 16)} ${charcoal};
  --aqua-font-system-emphasized: 700 ${typeSize(13, 16)} ${charcoal};
  --aqua-font-small: ${typeSize(10, 13)} ${geneva};
  --aqua-font-small-emphasized: 700 ${typeSize(10, 13)} ${geneva};
  --aqua-font-application: ${typeSize(12, 16)} ${geneva};
  --aqua-font-label: ${typeSize(10, 13)} ${geneva};
  --aqua-font-mini: ${typeSize(9, 12)} ${geneva};
`;

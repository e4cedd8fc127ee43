import { css } from 'lit';
import { typeSize } from './type-size.js';

// `--aqua-pixel-type: none` names a family that is not there, so the smooth one after it is used.
const system = css`var(--aqua-pixel-type, Platinum System), Charcoal, Asap, Aqua Keys, sans-serif`;
const geneva = css`Geneva, Lunasima, Aqua Keys, sans-serif`;
const text = css`var(--aqua-pixel-type, Platinum Text), ${geneva}`;
const small = css`var(--aqua-pixel-type, Platinum Small), ${geneva}`;
const mini = css`var(--aqua-pixel-type, Platinum Mini), ${geneva}`;

export const platinum = css`
  --aqua-material: bevel;
  --aqua-theme-accent: #66c;
  --aqua-theme-highlight: #ccf;
  --aqua-text-disabled: #888;
  --aqua-window-background: #ddd;
  --aqua-pane-background: #eee;
  --aqua-bar-background: #ddd;
  --aqua-margin: 12px;
  --aqua-motion: 0;
  --aqua-font-system: 700 ${typeSize(13, 16)} ${system};
  --aqua-font-system-emphasized: 700 ${typeSize(13, 16)} ${system};
  --aqua-font-small: ${typeSize(10, 13)} ${small};
  --aqua-font-small-emphasized: 700 ${typeSize(10, 13)} ${small};
  --aqua-font-application: ${typeSize(12, 16)} ${text};
  --aqua-font-label: ${typeSize(10, 13)} ${small};
  --aqua-font-mini: ${typeSize(9, 12)} ${mini};
`;

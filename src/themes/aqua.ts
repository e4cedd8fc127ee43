import { type CSSResult, css, unsafeCSS } from 'lit';

const family = css`Lucida Grande, Lunasima, Aqua Keys, sans-serif`;

const pinstripes = (dark: string, light: string): CSSResult =>
  unsafeCSS(`linear-gradient(${dark} 25%,${light} 0 50%,#fff 0 75%,${light} 0) 0 0/100% 4px ${light}`);

/** Every theme starts from these, so that it inherits nothing from a theme around it. */
export const aqua = css`
  --aqua-material: gel;
  --aqua-theme-accent: #3875d7;
  --aqua-theme-highlight: #bfd8fa;
  --aqua-theme-window-buttons: traffic;
  --aqua-text: #000;
  --aqua-text-inactive: #5e5e5e;
  --aqua-text-disabled: #808080;
  --aqua-field-background: #fff;
  --aqua-window-background: ${pinstripes('#e6e6e6', '#eee')};
  --aqua-pane-background: ${pinstripes('#eaeaea', '#f1f1f1')};
  --aqua-bar-background: ${pinstripes('#e9e9e9', '#fafafa')};
  --aqua-gel-brightness: 1;
  --aqua-accent-brightness: 1;
  --aqua-focus-color: initial;
  --aqua-margin: 20px;
  --aqua-letter-spacing: 0;
  --aqua-motion: 1;
  --aqua-font-system: 13px/16px ${family};
  --aqua-font-system-emphasized: 700 13px/16px ${family};
  --aqua-font-small: 11px/14px ${family};
  --aqua-font-small-emphasized: 700 11px/14px ${family};
  --aqua-font-application: 13px/16px ${family};
  --aqua-font-label: 10px/13px ${family};
  --aqua-font-mini: 9px/11px ${family};
`;

export const graphite = css`
  --aqua-theme-accent: #6d7888;
  --aqua-theme-highlight: #c7d0db;
  --aqua-theme-window-buttons: accent;
`;

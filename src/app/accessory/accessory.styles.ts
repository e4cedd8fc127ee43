import { css } from 'lit';

export const accessoryStyles = css`
  :host {
    display: contents;
  }
  aqua-window[kind='utility'] {
    --aqua-window-padding: 10px;
    --aqua-size: small;
  }
  aqua-window:not(:state(managed)) {
    width: fit-content;
    max-width: 100%;
  }
`;

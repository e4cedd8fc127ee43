import { css } from 'lit';

/** Clears the browser's own popover styles, and what a popup would inherit from its opener. */
export const popupStyles = css`
  :where([popover]) {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    height: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: visible;
    background: none;
    writing-mode: horizontal-tb;
    text-align: start;
    --aqua-active: 1;
  }
`;

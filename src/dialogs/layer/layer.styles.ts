import { css } from 'lit';
import { frameBehind, modalFrame, windowShadow } from '../../themes/frames.js';

export const layerStyles = css`
  :host {
    display: contents;
  }
  /* The dialog covers all that it blocks. As a scroller of its own it keeps the wheel from the page behind. */
  dialog {
    position: fixed;
    inset: 0;
    flex-direction: column;
    align-items: center;
    width: auto;
    height: auto;
    max-width: none;
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    outline: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: none;
    /* Viewport units would grow with CSS zoom. */
    --_room-across: 100%;
    --_room-down: 100%;
    background: none;
    font: var(--aqua-font-system);
    letter-spacing: var(--aqua-letter-spacing);
    color: var(--aqua-text);
    text-align: start;
    white-space: normal;
    &[open],
    &:popover-open {
      display: flex;
    }
    &::backdrop {
      background: none;
    }
    /* What blocks a page or an application stays in sight, even if its window is minimized. */
    &:modal,
    &:popover-open {
      visibility: visible;
      --aqua-active: 1;
    }
    &:modal::after {
      content: '';
      position: absolute;
      top: 100%;
      width: 1px;
      height: 1px;
    }
  }
  /* It blocks one application, and the others stay within reach. */
  dialog:popover-open {
    pointer-events: none;
    .frame {
      pointer-events: auto;
    }
  }
  .frame {
    position: relative;
    isolation: isolate;
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--aqua-dialog-width, max-content);
    min-width: min(240px, var(--_room-across) - 8px);
    max-width: min(var(--aqua-dialog-width, 560px), var(--_room-across) - 8px);
    max-height: calc(var(--_room-down) - 16px);
    box-shadow: ${windowShadow};
  }
  .body {
    display: flex;
    flex-direction: column;
    min-height: 0;
    padding: 0 0 20px;
    background: var(--aqua-window-background);
  }
  .content {
    padding: 16px var(--aqua-margin) 6px;
    overflow: auto;
    outline-offset: -3px;
    overflow-wrap: break-word;
    &[tabindex='-1'] {
      outline: 0;
    }
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    align-items: center;
    gap: 12px;
    padding: 10px var(--aqua-margin) 0;
  }
  /* The guidelines' order, whatever the markup's: Help, the button that loses data, others, Cancel, the default. */
  .buttons {
    > [help],
    ::slotted([help]) {
      order: -2;
    }
    > [destructive],
    ::slotted([destructive]) {
      order: -1;
    }
    > [cancel],
    ::slotted([cancel]) {
      order: 1;
    }
    > [default],
    ::slotted([default]) {
      order: 2;
    }
    &::before {
      content: '';
      flex: 1;
      margin-inline-end: -12px;
    }
    > [destructive]:not([default]),
    ::slotted([destructive]:not([default])) {
      margin-inline-end: 12px !important;
    }
  }
  @container style(--aqua-material: bevel) {
    .frame {
      padding: 3px;
      box-shadow: none;
      &::before {
        ${frameBehind(modalFrame)}
      }
    }
    .body {
      padding-bottom: 12px;
    }
    .content {
      padding-top: 12px;
    }
    .buttons {
      padding-top: 6px;
    }
  }
  @media (forced-colors: active) {
    .frame {
      border: 2px solid;
      background: Canvas;
    }
  }
`;

import { css } from 'lit';
import { modalFrame, windowShadow } from '../../themes/frames.js';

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
    background: none;
    font: var(--aqua-font-system);
    letter-spacing: var(--aqua-letter-spacing);
    color: var(--aqua-text);
    text-align: start;
    white-space: normal;
    &[open],
    &:popover-open,
    &[inert] {
      display: flex;
    }
    &::backdrop {
      background: none;
    }
    &:modal {
      --aqua-active: 1;
      &::after {
        content: '';
        position: absolute;
        top: 100%;
        width: 1px;
        height: 1px;
      }
    }
  }
  /* It blocks one application, and the others stay within reach. */
  dialog:popover-open {
    pointer-events: none;
    --aqua-active: 1;
    .frame {
      pointer-events: auto;
    }
  }
  :host(:state(attached)) dialog {
    position: absolute;
    z-index: 1;
    overflow: visible;
    /* With clip-path, WebKit cuts off at the window's edge whatever has an animation inside. */
    clip: rect(0, 200vw, 200vh, -100vw);
  }
  .frame {
    position: relative;
    isolation: isolate;
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--aqua-dialog-width, max-content);
    min-width: min(240px, 100vw - 8px);
    max-width: min(var(--aqua-dialog-width, 560px), 100vw - 8px);
    max-height: calc(100dvh - 16px);
    box-shadow: ${windowShadow};
  }
  .body {
    display: flex;
    flex-direction: column;
    min-height: 0;
    padding: 0 0 20px;
    background: var(--aqua-window-background);
  }
  :host(:state(sliding)) .frame {
    box-shadow: 0 3px 9px #0009;
    opacity: 0.94;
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
    .frame,
    :host(:state(sliding)) .frame {
      padding: 3px;
      box-shadow: none;
      opacity: 1;
      &::before {
        content: '';
        position: absolute;
        inset: 0 -1px -1px 0;
        z-index: -1;
        background: ${modalFrame};
      }
    }
    :host(:state(attached)) .frame {
      margin-top: -1px;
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
      opacity: 1 !important;
    }
  }
`;

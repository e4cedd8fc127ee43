import { type CSSResultGroup, css } from 'lit';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { titleBarStyles } from '../../layout/title-bar/title-bar.styles.js';
import { focusRing, touchTarget } from '../../themes/materials.js';
import { bevelWindow } from './window.bevel.js';
import { gelWindow } from './window.gel.js';

export const windowStyles: CSSResultGroup = [
  titleBarStyles,
  scrollBarsStyles,
  css`
    :host {
      display: grid;
      position: relative;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      isolation: isolate;
    }
    :host(:state(managed)) {
      position: absolute;
      top: 0;
      left: 0;
      width: max-content;
    }
    :host(:state(dragging)) {
      will-change: translate;
    }
    /* Not display: none, so that scroll positions and iframes stay as they are. */
    :host(:state(away)) {
      visibility: hidden;
    }
    :host([closed]) {
      display: none !important;
    }
    :host([inactive]:not(:state(managed))),
    :host(:state(inactive)) {
      --aqua-active: 0;
    }
    :host([kind='utility' i]) {
      --_size: small;
    }
    :host(:state(sheeted)) {
      z-index: 1;
    }
    :host([zoomed]:not(:state(managed))) {
      width: 100% !important;
      max-width: none !important;
      height: auto !important;
    }
    :host([collapsed]) {
      height: auto !important;
      min-height: 0 !important;
      align-self: start;
      .inside,
      [name='drawer'] {
        display: none;
      }
    }
    :host(:state(managed)) :is(.title-bar, .grow) {
      touch-action: none;
    }
    .frame,
    .inside,
    .body {
      position: relative;
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;
    }
    .frame,
    [name='drawer'] {
      --_on-desktop: initial;
      --_pinned: initial;
    }
    .frame {
      isolation: isolate;
      outline: 0;
    }
    .body {
      font: var(--aqua-font-system);
      letter-spacing: var(--aqua-letter-spacing);
      color: var(--aqua-text);
      background: var(--aqua-window-background);
      @container style(--_size: small) {
        font: var(--aqua-font-small);
      }
    }
    .scrolling {
      flex: 1;
    }
    /* Text wraps at the window's width. An automatic column would measure it first, which takes seconds for a long one. */
    .scrolling > .scroller {
      grid-template-columns: minmax(0, 1fr);
    }
    .scrolled {
      padding: var(--aqua-window-padding, var(--aqua-margin));
    }
    :host(:state(inactive)) .cover {
      position: absolute;
      inset: 0;
    }
    /* An edge-to-edge pane reaches through the margin. */
    ::slotted(aqua-tabs[edge-to-edge]) {
      overflow: clip;
      margin-inline: calc(-1 * var(--aqua-window-padding, var(--aqua-margin))) !important;
    }
    ::slotted(aqua-tabs[edge-to-edge]:last-child) {
      margin-bottom: calc(-1 * var(--aqua-window-padding, var(--aqua-margin))) !important;
    }
    ::slotted([slot='icon']) {
      flex: none;
      width: 16px;
      height: 16px;
    }
    :host([modified]) ::slotted([slot='icon']) {
      opacity: 0.5;
    }
    .grow,
    .pill {
      position: relative;
      flex: none;
      ${touchTarget}
      &:focus-visible {
        ${focusRing}
      }
    }
    .grow {
      position: absolute;
      inset: auto 0 0;
      inset-inline-start: auto;
      width: 15px;
      height: 15px;
      &:dir(rtl) {
        scale: -1 1;
      }
    }
  `,
  gelWindow,
  bevelWindow,
  css`
    @media (forced-colors: active) {
      .frame {
        border: 2px solid;
        background: Canvas;
        @container style(--aqua-active: 0) {
          border-color: GrayText;
        }
      }
      .grow,
      .pill {
        border: 1px solid;
      }
    }
  `,
];

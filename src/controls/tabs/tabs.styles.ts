import { css } from 'lit';
import { glyph, pointsRight } from '../../themes/glyphs.js';
import { focusRing } from '../../themes/materials.js';
import { bevelTabs } from './tabs.bevel.js';
import { gelTabs } from './tabs.gel.js';

/**
 * Tabs are laid out once, in logical directions, with the strip at the block's start. A side turns the writing mode or
 * reverses the order, and `--_flip` mirrors the paint to match.
 */
export const tabsStyles = [
  css`
    :host {
      display: grid;
    }
    .tabs {
      display: flex;
      flex-direction: column;
      min-width: 0;
      min-height: 0;
      isolation: isolate;
    }
    .bottom {
      flex-direction: column-reverse;
      --_flip: 1 -1;
    }
    .left,
    .right {
      flex-direction: row;
      --_gel: 90deg;
      &:dir(rtl) {
        flex-direction: row-reverse;
      }
    }
    .right {
      flex-direction: row-reverse;
      --_flip: -1 1;
      &:dir(rtl) {
        flex-direction: row;
      }
    }
    .strip {
      z-index: 1;
      display: flex;
      flex: none;
      contain: inline-size;
      padding-inline: 4px;
      box-sizing: content-box;
    }
    .vertical .strip {
      writing-mode: vertical-lr;
      direction: ltr;
      min-height: 48px;
    }
    [role='tablist'] {
      flex: 1;
      min-inline-size: 0;
      overflow: auto;
      scrollbar-width: none;
    }
    .track {
      display: flex;
      inline-size: max-content;
    }
    [role='tab'] {
      position: relative;
      display: grid;
      place-items: center;
      isolation: isolate;
      white-space: nowrap;
      &::before {
        content: '';
        position: absolute;
        inset: 0;
        z-index: -1;
        scale: var(--_flip);
      }
      outline: 0;
      &[aria-disabled] {
        color: var(--aqua-text-disabled);
      }
      &:focus-visible .face {
        ${focusRing}
        border-radius: 3px;
      }
      @media (any-pointer: coarse) {
        min-block-size: 24px !important;
      }
    }
    .face {
      display: flex;
      align-items: center;
      gap: 4px;
      padding-inline: 2px;
      > * {
        width: 16px;
        height: 16px;
        object-fit: contain;
      }
    }
    .left .face {
      rotate: 180deg;
    }
    .arrow {
      display: none;
      place-items: center;
      inline-size: 24px;
      &::before {
        ${glyph(7, 9, pointsRight)}
      }
      &:disabled {
        opacity: 0.35;
      }
      &:dir(rtl) {
        scale: -1 1;
      }
    }
    .back::before {
      scale: -1;
    }
    .vertical .arrow {
      scale: none;
      &::before {
        rotate: 90deg;
      }
    }
    .crowded .arrow {
      display: grid;
    }
    #pane {
      position: relative;
      flex: 1;
      min-width: 0;
      min-height: 0;
      padding: var(--aqua-pane-padding, 16px var(--aqua-margin));
      font: var(--aqua-font-system);
      letter-spacing: var(--aqua-letter-spacing);
      color: var(--aqua-text);
      background: var(--aqua-pane-background);
      @container style(--aqua-size: small) {
        font: var(--aqua-font-small);
      }
      &:focus-visible {
        ${focusRing}
      }
      &::before {
        content: '';
        position: absolute;
        pointer-events: none;
      }
    }
  `,
  gelTabs,
  bevelTabs,
  css`
    @media (forced-colors: active) {
      [role='tab']::before,
      #pane {
        border: 1px solid;
      }
      [aria-selected='true'] {
        color: Highlight;
        text-decoration: underline;
      }
      [role='tab'][aria-disabled] {
        color: GrayText;
      }
    }
  `,
];

import { css } from 'lit';
import { scrollBarsStyles } from '../../layout/scroll-bars/scroll-bars.styles.js';
import { fieldStyles, highlight } from '../../themes/field.styles.js';
import { tint } from '../../themes/gel.js';
import { focusRing } from '../../themes/materials.js';

export const viewStyles = [
  fieldStyles,
  scrollBarsStyles,
  css`
    .view {
      --_row: var(--aqua-row-height, 19px);
      --_selected: ${tint('#d4d4d4')};
      font: var(--aqua-font-application);
      font-size: 12px;
      letter-spacing: normal;
      @container style(--_size: small) {
        --_row: var(--aqua-row-height, 15px);
        font: var(--aqua-font-small);
      }
      @media (any-pointer: coarse) {
        --_row: var(--aqua-row-height, 24px);
      }
      &:focus-within {
        --_selected: ${highlight};
      }
      @container style(--aqua-material: bevel) {
        --_selected: ${highlight};
      }
    }
    .view .field {
      position: absolute;
      inset: 0;
      /* Rows and scroll bars lie under the focus ring. */
      isolation: isolate;
      > * {
        z-index: -1;
      }
      &:has(> :focus) {
        outline: 0;
      }
      &:has(> :focus-visible) {
        ${focusRing}
        outline-offset: -2px;
      }
    }
    :host([borderless]) .view .field {
      border: 0;
      box-shadow: none;
    }
    :host(:state(drop-target)) .view .field {
      outline: 3px solid var(--aqua-highlight-color, var(--aqua-theme-accent));
      outline-offset: -3px;
    }
    .scroller {
      position: relative;
      contain: strict;
      outline: 0;
      overflow-anchor: none;
    }
    .content {
      position: relative;
      overflow: clip;
    }
    .probe {
      position: absolute;
      height: var(--_row);
      visibility: hidden;
    }
    .item {
      position: absolute;
      display: flex;
      align-items: center;
      width: 100%;
      height: var(--_row);
      &[aria-disabled='true'] {
        color: var(--aqua-text-disabled);
      }
    }
    .selected {
      background: var(--_selected);
    }
    .drop {
      box-shadow: inset 0 0 0 2px var(--aqua-theme-accent);
    }
    :focus-visible .active:not(.selected),
    :host([multiple]) :focus-visible .active {
      outline: 1px dotted;
      outline-offset: -1px;
    }
    .name {
      display: flex;
      align-items: center;
      min-width: 0;
      white-space: pre;
      > :is(.icon, [slot='icon']) {
        flex: none;
        width: 16px;
        height: 16px;
        margin-inline-end: 4px;
        object-fit: contain;
      }
    }
    .words {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    /* The two halves of a name stay in order in a right-to-left view. */
    .name:dir(rtl) .tail:not(:empty) {
      order: 1;
    }
    .name:dir(rtl) .words:has(+ .tail:not(:empty)) {
      order: 2;
      direction: ltr;
    }
    .notice {
      gap: 6px;
      color: var(--aqua-text-inactive);
    }
    .rename {
      width: 100%;
      min-width: 60px;
      border: 1px solid;
      background: var(--aqua-field-background);
      color: var(--aqua-text);
      cursor: text;
      -webkit-user-select: text;
      user-select: text;
    }
    @media (forced-colors: active) {
      .selected {
        forced-color-adjust: none;
        background: Highlight;
        color: HighlightText;
      }
    }
  `,
];

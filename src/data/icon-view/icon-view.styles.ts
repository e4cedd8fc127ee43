import { css } from 'lit';
import { viewStyles } from '../view/view.styles.js';

export const iconViewStyles = [
  viewStyles,
  css`
    :host {
      display: grid;
      height: 240px;
    }
    .view {
      --_icon: var(--aqua-icon-size, 48px);
      position: relative;
      @container style(--aqua-material: bevel) {
        --_icon: var(--aqua-icon-size, 32px);
        font: var(--aqua-font-small);
      }
    }
    .content {
      min-width: 100%;
      min-height: 100%;
    }
    .probe,
    .item {
      top: 0;
      width: calc(var(--_icon) + var(--_beside, 96px));
      height: calc(var(--_icon) + 44px);
    }
    .desktop {
      --_beside: 52px;
    }
    /* Only the picture and the name take a press, so that a marquee can start between them. */
    .item.item {
      align-items: start;
      justify-content: center;
      padding: 8px 2px 0;
      background: none;
      box-shadow: none;
      outline: 0 !important;
      pointer-events: none;
    }
    .name {
      flex-direction: column;
      gap: 2px;
      @container style(--aqua-material: bevel) {
        gap: 0;
      }
      > * {
        pointer-events: auto;
      }
      > .icon {
        width: var(--_icon);
        height: var(--_icon);
        margin: 0;
      }
    }
    .words {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
      padding: 0 3px;
      white-space: normal;
      overflow-wrap: anywhere;
      text-align: center;
    }
    .rename {
      text-align: center;
    }
    :is(.selected, .drop) {
      .icon {
        filter: brightness(0.55);
      }
      .name .words {
        background: var(--_selected);
        color: var(--aqua-text);
        text-shadow: none;
        @container style(--aqua-material: bevel) {
          background: #000;
          color: #fff;
        }
        @media (forced-colors: active) {
          background: Highlight;
          color: HighlightText;
        }
      }
    }
    :focus-visible .active .words {
      outline: 1px dotted;
    }
    .marquee {
      position: absolute;
      border: 1px solid #8888;
      background: #8883;
      @container style(--aqua-material: bevel) {
        border: 1px dotted #000;
        background: none;
      }
    }
    .desktop.view .field {
      border: 0;
      outline: 0;
      background: none;
      box-shadow: none;
    }
    .desktop .words {
      color: #fff;
      font-weight: 700;
      text-shadow: 0 1px 2px #000;
      @container style(--aqua-material: bevel) {
        padding: 0 2px;
        background: #ffffffb3;
        color: #000;
        font-weight: 400;
        text-shadow: none;
      }
    }
  `,
];

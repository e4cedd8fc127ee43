import { css } from 'lit';
import { tint } from './gel.js';
import { focusRing } from './materials.js';

/** The colour behind selected text and rows. It is gray in an inactive window. */
export const highlight = css`color-mix(in srgb, var(--aqua-highlight-color, var(--aqua-theme-highlight)) calc(var(--aqua-active) * 100%), ${tint('#d4d4d4')})`;

/** `.field`: the sunken white box of text fields, lists and wells. `.off` dims it. */
export const fieldStyles = css`
  .field {
    border: 1px solid ${tint('#b0b0b0')};
    border-top-color: ${tint('#7c7c7c')};
    border-bottom-color: ${tint('#d2d2d2')};
    background: var(--aqua-field-background);
    box-shadow: inset 0 2px 1px -1px #0004;
    &:has(> :focus),
    &:focus {
      ${focusRing}
      @container not style(--aqua-material: bevel) {
        outline-width: 2px;
        box-shadow:
          inset 0 2px 1px -1px #0004,
          0 0 0.5px 2.5px var(--aqua-focus-color, ${tint('#629dd4', 0.45)});
      }
    }
    &.off {
      color: var(--aqua-text-disabled);
      border-color: ${tint('#c8c8c8')};
    }
    @container style(--aqua-material: bevel) {
      border-color: #000;
      box-shadow:
        -0.5px -0.5px 0 0.5px #888,
        0.5px 0.5px 0 0.5px #fff;
      &.off {
        border-color: #888;
        box-shadow: none;
      }
      @container style(--aqua-active: 0) {
        border-color: #888;
        box-shadow: none;
      }
    }
  }
  ::selection {
    background: ${highlight};
    color: var(--aqua-text);
  }
`;

import { css } from 'lit';
import { focusRing } from '../../themes/materials.js';

export const toolbarItemStyles = css`
  :host {
    display: grid;
    flex: none;
  }
  .item {
    display: grid;
    justify-items: center;
    align-content: space-between;
    gap: 2px;
    min-width: 32px;
    min-height: 16px;
    font: var(--aqua-font-small);
    white-space: nowrap;
    border-radius: 3px;
    @media (any-pointer: coarse) {
      min-height: 24px;
    }
    &:focus-visible {
      ${focusRing}
    }
    &:disabled {
      opacity: 0.5;
    }
  }
  button:enabled:active:hover .picture {
    filter: brightness(0.55);
  }
  .picture,
  .control {
    display: grid;
    place-items: center;
    min-height: var(--_picture, 32px);
  }
  img,
  ::slotted([slot='icon']) {
    width: var(--_picture, 32px);
    height: var(--_picture, 32px);
    object-fit: contain;
  }
  @container style(--_display: icon) {
    .label {
      display: none;
    }
  }
  @container style(--_display: text) {
    .picture,
    .control + .label {
      display: none;
    }
    .item {
      --_picture: 0;
      align-content: center;
    }
  }
`;

import { css } from 'lit';

export const elementStyles = css`
  :host {
    --_size: var(--aqua-size);
    /* Rows of a pixel map overlap where they miss the screen's pixels, or Chromium shows seams between them. */
    @media (1x < resolution < 2x) {
      --_lap: 0.4px;
    }
    /* A system colour is the only kind that forced colours keep. */
    @media (forced-colors: active) {
      --aqua-text-disabled: GrayText;
    }
  }
  :host([size='small' i]) {
    --_size: small;
  }
  :host([size='regular' i]) {
    --_size: regular;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :where(button, a, input, textarea) {
    all: unset;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  /* The font of a control, at its size. */
  :where(.text) {
    font: var(--aqua-font-system);
    color: var(--aqua-text);
    letter-spacing: var(--aqua-letter-spacing);
    text-transform: none;
    cursor: default;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: #0000;
    @container style(--_size: small) {
      font: var(--aqua-font-small);
    }
  }
`;

import { css } from 'lit';

/** Margins are important because a page's reset would otherwise beat `::slotted`. */
export const formGridStyles = css`
  :host {
    display: block;
  }
  :host([size='small' i]) {
    --aqua-size: small;
  }
  div {
    /* Checkboxes are a gap apart; other controls add a margin on each side. */
    --_gap: 4px;
    --_margin: 4px;
    --_colon: 8px;
    display: grid;
    grid-template-columns: minmax(min-content, auto) minmax(0, auto);

    align-items: baseline;
    row-gap: var(--_gap);
    font: var(--aqua-font-system);
    letter-spacing: var(--aqua-letter-spacing);
    color: var(--aqua-text);
    @container style(--_size: small) {
      --_margin: 2px;
      font: var(--aqua-font-small);
    }
    @container style(--aqua-material: bevel) {
      --_gap: 0px;
      --_margin: 3px;
      --_colon: 5px;
      grid-template-columns: auto minmax(0, 1fr);
    }
  }
  ::slotted(*) {
    grid-column: 2;
    justify-self: start;
    max-width: 100%;
  }
  ::slotted(:not(aqua-checkbox, label, aqua-text)) {
    margin-block: var(--_margin) !important;
  }
  ::slotted(label) {
    grid-column: 1;
    justify-self: end;
    padding-inline-end: var(--_colon) !important;
    text-align: end;
  }
  ::slotted(
    [label]:not(
      aqua-checkbox,
      aqua-bevel-button,
      aqua-popdown-button,
      aqua-disclosure,
      aqua-progress,
      aqua-spinner,
      aqua-relevance,
      aqua-placard
    )
  ) {
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    justify-self: stretch;
    --_fit: start;
  }
  ::slotted(:is(aqua-separator, aqua-group-box, aqua-tabs, [data-aqua-wide])) {
    grid-column: 1 / -1 !important;
    grid-template-columns: none !important;
    justify-self: stretch !important;
    --_fit: initial !important;
  }
  ::slotted(aqua-separator) {
    margin-block: calc(var(--_margin) + 5px) !important;
  }
`;

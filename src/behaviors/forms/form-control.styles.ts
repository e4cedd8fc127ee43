import { css } from 'lit';

/** A control as two columns, `.caption` and `.body`, which a form grid can line up with its own. */
export const formControlStyles = css`
  :host {
    display: inline-grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    outline: 0;
  }
  .caption {
    justify-self: end;
    padding-inline-end: 8px;
    text-align: end;
    @container style(--aqua-material: bevel) {
      padding-inline-end: 5px;
    }
    &[aria-disabled] {
      color: var(--aqua-text-disabled);
    }
  }
  .body {
    position: relative;
    grid-column: 2;
    justify-self: var(--_fit, auto);
    max-width: 100%;
  }
  .message {
    grid-column: 2;
    width: 0;
    min-width: max(100%, 180px);
    font: var(--aqua-font-small);
    color: var(--aqua-text);
    padding-top: 4px;
    &:empty {
      position: absolute;
      min-width: 0;
    }
  }
`;

import { css } from 'lit';

export const separatorStyles = css`
  :host {
    display: grid;
  }
  :host([vertical]) {
    display: inline-grid;
    align-self: stretch;
    min-height: 1em;
    div {
      flex-direction: column;
      align-items: center;
    }
    .line {
      border-width: 0 0 0 1px;
    }
  }
  div {
    display: flex;
    align-items: baseline;
    gap: 2px;
  }
  .line {
    flex: 1;
    border: solid #8a8a8a;
    border-width: 1px 0 0;
    @container style(--aqua-material: bevel) {
      border-color: #888;
      box-shadow: 1px 1px #fff;
    }
  }
  @container style(--_in-menu: 1) {
    div {
      padding: 5px 0 6px;
      @container style(--aqua-material: bevel) {
        padding: 2px 0 3px;
      }
    }
    .text {
      padding-inline-start: 12px;
      font: var(--aqua-font-small);
    }
    @container not style(--aqua-material: bevel) {
      .line {
        border-color: #0000;
      }
    }
  }
`;

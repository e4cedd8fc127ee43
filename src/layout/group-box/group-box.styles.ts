import { css } from 'lit';
import { ink } from '../../themes/gel.js';

export const groupBoxStyles = css`
  :host {
    display: grid;
  }
  fieldset {
    position: relative;
    min-width: 0;
    margin: 0;
    padding: 16px;
    border: 1px solid ${ink('#8a8a8a')};
    font: var(--aqua-font-system);
    letter-spacing: var(--aqua-letter-spacing);
    color: var(--aqua-text);
    @container style(--_size: small) {
      font: var(--aqua-font-small);
    }
  }
  .titled {
    padding-top: 8px;
  }
  legend {
    display: flex;
    align-items: baseline;
    gap: 5px;
    margin-inline-start: -7px;
    padding: 0 3px;
  }
  .content[aria-disabled] {
    color: var(--aqua-text-disabled);
  }
  :host([secondary]) fieldset {
    border-color: ${ink('#bcbcbc')};
  }
  @container style(--aqua-material: bevel) {
    /* The etched line: gray, with white below and to the right of it. */
    fieldset {
      margin: 0 1px 1px 0;
      padding: 13px 10px 10px 11px;
      border-color: #888;
      box-shadow:
        inset 1px 1px #fff,
        1px 1px #fff;
    }
    /* The title stands on the line, so the line is drawn on each side of it. */
    fieldset.titled {
      display: flex;
      flex-direction: column;
      border: 0;
      padding: 0;
      box-shadow: none;
      legend {
        float: left;
        width: 100%;
        margin: 0;
        padding: 0;
        gap: 0 3px;
        &::before,
        &::after {
          content: '';
          position: relative;
          align-self: end;
          margin-bottom: 4px;
          border-top: 1px solid #888;
          box-shadow: 0 1px #fff;
        }
        &::before {
          width: 8px;
          margin-inline-start: 1px;
        }
        &::after {
          flex: 1;
          margin-inline-end: 1px;
        }
      }
      .content {
        flex: 1;
        margin-top: -5px;
        padding: 14px 10px 10px 11px;
        border: 1px solid #888;
        border-top: 0;
        box-shadow:
          inset 1px 0 #fff,
          1px 1px #fff;
      }
    }
    :host([secondary]) fieldset.titled .content,
    :host([secondary]) fieldset:not(.titled) {
      border-color: #888 #fff #fff #888;
      box-shadow: none;
    }
    :host([secondary]) fieldset.titled legend::before,
    :host([secondary]) fieldset.titled legend::after {
      box-shadow: none;
    }
  }
`;

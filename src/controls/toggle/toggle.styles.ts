import { css } from 'lit';
import { focusRing, touchTarget } from '../../themes/materials.js';

/**
 * What checkboxes and radio buttons share: `.toggle` holds `.box` and the label. `.box` gets its state from
 * `--_on`, and from the classes of `.toggle`.
 */
export const toggleStyles = css`
  :host {
    display: inline-flex;
    outline: 0;
  }
  .toggle {
    position: relative;
    display: flex;
    flex: auto;
    align-items: baseline;
    min-height: 18px;
    padding: 1px 0;
    outline: 0;
    ${touchTarget}
    @container style(--_size: small) {
      min-height: 16px;
      --_box: 12px;
    }
    &.off {
      color: var(--aqua-text-disabled);
    }
  }
  .box {
    position: relative;
    flex: none;
    align-self: start;
    width: var(--_box, 14px);
    height: calc(var(--_box, 14px) - 1px);
    margin-top: calc(0.5lh - var(--_box, 14px) / 2);
    &::before {
      position: absolute;
    }
  }
  .label {
    padding-inline-start: 4px;
  }
  /* Padding makes a line, and so a baseline, also where there is no label. */
  .label > slot {
    display: inline;
    padding-inline-end: 1px;
    margin-inline-end: -1px;
  }
  .toggle:focus-visible .box,
  :focus-visible + .box {
    ${focusRing}
  }
  @container not style(--aqua-material: bevel) {
    :host(:state(pressed)) .box {
      filter: brightness(0.8);
    }
    .off .box {
      opacity: 0.5;
      color: var(--aqua-text);
    }
  }
  @container style(--aqua-material: bevel) {
    .box {
      width: 12px;
      height: 12px;
      margin-top: calc(0.5lh - 6px);
    }
    :host(:state(pressed)) .box {
      filter: brightness(0.55);
    }
  }
  @media (forced-colors: active) {
    .box {
      outline: 1px solid;
    }
    .toggle.off {
      color: GrayText;
    }
  }
`;

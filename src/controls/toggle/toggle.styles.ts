import { css } from 'lit';
import { bySize } from '../../themes/element.styles.js';
import { focusRing, touchTarget } from '../../themes/materials.js';

export const gelSide = bySize(14, 12);

/** The size of `.box` in Platinum, which has no small one. */
export const bevelBox = css`
  width: 12px;
  height: 12px;
  margin-top: calc(0.5lh - 6px);
`;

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
    min-height: ${bySize(18, 16)};
    padding: 1px 0;
    outline: 0;
    ${touchTarget}
    &.off {
      color: var(--aqua-text-disabled);
    }
  }
  .box {
    position: relative;
    flex: none;
    align-self: start;
    width: ${gelSide};
    height: calc(${gelSide} - 1px);
    margin-top: calc(0.5lh - ${gelSide} / 2);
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

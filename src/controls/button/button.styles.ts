import { css } from 'lit';
import { tint } from '../../themes/gel.js';
import { clearGel, colouredGel, focusRing, touchTarget } from '../../themes/materials.js';
import { pixels } from '../../themes/pixels.js';
import { flatBevel, mediumBevel, pressedBevel, raisedBevel } from '../../themes/push-bevel.js';

const ring = pixels(`
  ...20~~~2...
  ..0d~~~~c0..
  .0dda~~~~b0.
  2dda7.~7aa82
  0da7.~~~7a70
  0da.~~~~~a70 *
  0da7.~~~7a70
  2caa7.~7a872
  .0ba~~~~870.
  ..087~~~~0..
  ...20~~~2...
`);

/** A second layer of paint costs time, so only the buttons that need one have it. */
const underlay = css`
  content: '';
  position: absolute;
  inset: 0;
  z-index: -1;
`;

export const buttonStyles = css`
  :host {
    display: inline-flex;
    flex: none;
  }
  .button {
    position: relative;
    isolation: isolate;
    flex: auto;
    align-content: center;
    text-align: center;
    min-width: 69px;
    min-height: 20px;
    padding: 1px 14px 2px;
    white-space: nowrap;
    ${touchTarget}
    @container style(--_size: small) {
      min-width: 56px;
      min-height: 17px;
      padding: 0 10px 1px;
    }
    &:focus-visible {
      ${focusRing}
    }
    &:disabled {
      color: var(--aqua-text-disabled);
    }
  }
  :disabled::before,
  :host([default]) .button::before {
    ${underlay}
  }
  :host([help]) .button {
    min-width: 20px;
    padding-inline: 0;
    font: var(--aqua-font-system-emphasized);
  }

  @container not style(--aqua-material: bevel) {
    .button,
    :disabled::before {
      border-radius: 99px;
      ${clearGel}
    }
    .button:disabled {
      background: none;
      box-shadow: none;
      &::before {
        opacity: 0.5;
      }
    }
    :host(:state(pressed)) .button {
      ${colouredGel}
      filter: brightness(0.9) saturate(1.3);
    }
    @container style(--aqua-active: 1) {
      :host([default]:not(:state(yielding), :state(pressed))) .button:not(:disabled) {
        ${colouredGel}
        slot::before {
          ${underlay}
          inset: 2px 3px 1px;
          border-radius: 99px;
          background: radial-gradient(farthest-side at 50% 70%, ${tint('#b4ecff', 0.75)} 30%, #fff0 120%);
          opacity: 0;
          @media (prefers-reduced-motion: no-preference) {
            animation: pulse 0.8s infinite alternate var(--_play, running);
          }
        }
      }
    }
  }
  :host(:state(offscreen)) {
    --_play: paused;
  }
  @keyframes pulse {
    to {
      opacity: 1;
    }
  }

  @container style(--aqua-material: bevel) {
    .button {
      min-width: 58px;
      padding: 1px 9px;
      background: ${raisedBevel};
    }
    :host([default]) .button {
      outline-offset: 3px;
      &::before {
        inset: -3px;
        background: ${ring};
      }
    }
    :host([help]) .button {
      min-height: 21px;
      background: ${mediumBevel};
    }
    .mark {
      display: block;
      width: 14px;
      margin: auto;
      border-radius: 50%;
      box-shadow: inset 0 0 0 1.5px;
      font-size: 11px;
      line-height: 14px;
    }
    :host .button:disabled {
      background: ${flatBevel};
      &::before {
        opacity: 0.4;
      }
    }
    @container style(--aqua-active: 0) {
      :host .button:enabled {
        background: ${flatBevel};
        color: var(--aqua-text-inactive);
        &::before {
          opacity: 0.4;
        }
      }
    }
    :host(:state(pressed)) .button {
      background: ${pressedBevel};
      color: #fff;
    }
  }

  @media (forced-colors: active) {
    .button::before {
      ${underlay}
      border: 1px solid;
      border-radius: inherit;
    }
    :host([default]) .button::before {
      inset: -2px;
      border-width: 3px;
    }
    :host(:state(pressed)) .button {
      color: Highlight;
    }
  }
`;

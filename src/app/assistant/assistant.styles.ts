import { css } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel, ink, tint } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';
import { accessoryStyles } from '../accessory/accessory.styles.js';

const headingEdges = pixels(`
  a~~~
  af~~
  af.~ *
  ad.~
`);

const buttonBar = pixels(`
  af~~
  afd~ *
  ada~
  7~~~
`);

export const assistantStyles = [
  accessoryStyles,
  accentRamp,
  css`
    aqua-window {
      --aqua-window-padding: 0;
    }
    .assistant {
      display: grid;
      grid-template: auto minmax(min(331px, 100vh - 200px), auto) auto auto / auto minmax(0, 418px);
      padding: 11px 21px 17px 14px;
    }
    ol {
      grid-row: 1 / -1;
      min-width: 167px;
      margin: 23px 0 0;
      padding: 0;
      padding-inline-end: 12px;
      line-height: 22px;
      @media (max-width: 640px) {
        min-width: 0;
      }
      @media (max-width: 480px) {
        display: none;
      }
    }
    li {
      display: flex;
      align-items: center;
      gap: 2px;
      &::before {
        content: '';
        width: 9px;
        height: 9px;
        border-radius: 50%;
        background: ${gel({ 0: '#d8e6f8', 1: '#acc7ed', 2: '#3a77d4', 3: '#2a6ace', 7: '#c7d9f2', 8: '#213b5e' })};
        box-shadow:
          inset 0 0 1px 0.5px #000b,
          0 1px 1px #0006;
      }
    }
    [aria-current='step'] ~ li {
      color: var(--aqua-text-inactive);
      &::before {
        background: ${ink('#b0b0b0')};
        box-shadow: none;
      }
    }
    @media (forced-colors: active) {
      li::before {
        border: 1px solid;
      }
      [aria-current='step']::before {
        border-width: 5px;
      }
    }
    .assistant > :not(ol) {
      grid-column: 2;
    }
    .heading {
      padding: 2px 1px 8px;
      font: var(--aqua-font-system-emphasized);
      font-size: 14px;
      outline: 0;
    }
    .pane {
      width: 418px;
      max-width: 100%;
      padding: 8px 11px;
      border: 1px solid ${ink('#808080')};
      background: ${tint('#ffffff', 0.6)};
    }
    [part='message']:not(:empty) {
      padding-top: 12px;
    }
    .buttons {
      display: flex;
      justify-content: end;
      gap: 12px;
      padding-top: 12px;
    }
    aqua-button {
      min-width: 87px;
    }
    @container style(--aqua-material: bevel) {
      .assistant {
        grid-template: auto minmax(206px, auto) auto auto / 0 minmax(0, 506px);
        padding: 0;
      }
      ol {
        display: none;
      }
      .heading {
        padding: 16px 14px;
        border-bottom: 1px solid #555;
        background:
          ${headingEdges},
          linear-gradient(90deg, #aaa 10%, var(--_accent-2, var(--aqua-accent-2)) 55%) bottom / 100% 1px no-repeat,
          linear-gradient(90deg, #ddd 28%, var(--_accent-1, var(--aqua-accent-1)) 48%);
        font: var(--aqua-font-system);
      }
      .pane {
        width: 506px;
        padding: 14px;
        border-width: 0 0 1px;
        border-color: #777;
        background: var(--aqua-pane-background);
      }
      .buttons,
      [part='message']:not(:empty) {
        padding: 11px 12px 12px;
      }
      .buttons {
        background: ${buttonBar};
      }
      aqua-button {
        min-width: 90px;
      }
    }
  `,
];

import { css } from 'lit';
import { focusRing } from '../../themes/materials.js';
import { accessoryStyles } from '../accessory/accessory.styles.js';

export const helpViewerStyles = [
  accessoryStyles,
  css`
    aqua-window {
      --aqua-window-padding: 0;
    }
    li {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 12px;
    }
    aqua-scroll-view {
      width: 385px;
      max-width: 100%;
      height: 280px;
      background: var(--aqua-field-background);
    }
    .page {
      padding: 12px;
      font: var(--aqua-font-application);
    }
    .heading {
      font: var(--aqua-font-system-emphasized);
      outline: 0;
    }
    ul {
      margin: 8px 0;
      padding: 0;
    }
    li button {
      padding: 4px 0;
      color: color-mix(in srgb, #03f 45%, var(--aqua-text));
      text-decoration: underline;
      cursor: pointer;
      &:focus-visible {
        ${focusRing}
      }
    }
  `,
];

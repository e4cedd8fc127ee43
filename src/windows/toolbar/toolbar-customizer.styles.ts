import { css } from 'lit';
import { layerStyles } from '../../dialogs/layer/layer.styles.js';
import { focusRing } from '../../themes/materials.js';

export const toolbarCustomizerStyles = [
  layerStyles,
  css`
    .frame {
      width: 520px;
    }
    p {
      margin: 8px 0;
      font: var(--aqua-font-small);
    }
    [role='group'] {
      display: flex;
      flex-wrap: wrap;
      gap: 8px 12px;
      min-height: 62px;
      padding: 6px;
    }
    .current {
      margin-bottom: 12px;
      border: 1px solid #8a8a8a;
      background: var(--aqua-bar-background);
    }
    .tile {
      display: grid;
      justify-items: center;
      font: var(--aqua-font-small);
      touch-action: none;
      &:focus-visible {
        ${focusRing}
      }
      > :first-child {
        width: 32px;
        height: 32px;
        pointer-events: none;
      }
    }
    .blank {
      border: 1px dashed #8a8a8a;
    }
  `,
];

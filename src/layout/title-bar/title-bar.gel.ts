import { css } from 'lit';
import { ink, tint } from '../../themes/gel.js';

export const gelTitleBar = css`
  @container not style(--aqua-material: bevel) {
    .title-bar {
      min-height: 23px;
      padding: 3px 8px 0;
      border-radius: 6px 6px 0 0;
      border-bottom: 1px solid #7f7f7f;
      background:
        linear-gradient(#0000 18%, #00000003 45%, #00000014),
        linear-gradient(
            ${tint('#eaeaea')} 25%,
            ${tint('#f1f1f1')} 0 50%,
            ${tint('#ffffff')} 0 75%,
            ${tint('#f1f1f1')} 0
          )
          0 0 / 100% 4px;
      box-shadow:
        inset 0 1px ${tint('#c1c1c1')},
        inset 0 2px ${tint('#ffffff')},
        inset 2px 0 2px -1px ${tint('#ffffff')},
        inset -2px 0 2px -1px ${tint('#ffffff')};
      @container style(--aqua-active: 0) {
        opacity: 0.75;
        color: ${ink('#282828')};
      }
    }
    .heading {
      gap: 0 4px;
      margin-inline-end: -4px;
    }
  }
`;

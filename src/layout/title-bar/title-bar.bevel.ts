import { css } from 'lit';
import { onWholePixels } from '../../themes/pixels.js';

export const bevelTitleBar = css`
  @container style(--aqua-material: bevel) {
    .title-bar {
      min-height: 22px;
      padding: 2px 4px 4px;
    }
    .heading {
      order: 1;
      /* The dark stripes start one pixel after the light ones. */
      &::before,
      &::after {
        content: '';
        flex: 1 9999 0;
        height: 12px;
        margin: 2px 4px 0;
        background:
          repeating-linear-gradient(#fff 0 1px, #0000 0 2px) 0 0 / calc(100% - 1px) no-repeat,
          repeating-linear-gradient(#0000 0 1px, #777 0 2px) 1px 0 / calc(100% - 1px) no-repeat;
      }
    }
    #title {
      margin-block: 1px -1px;
      ${onWholePixels}
    }
    #title:empty {
      display: none;
    }
    .heading:has(#title:empty)::before {
      display: none;
    }
    @container style(--aqua-active: 0) {
      .heading::before,
      .heading::after {
        opacity: 0;
      }
    }
  }
`;

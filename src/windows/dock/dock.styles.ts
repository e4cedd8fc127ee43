import { css } from 'lit';
import { pixels } from '../../themes/pixels.js';

export const dockStyles = css`
  :host {
    display: block;
    position: var(--_pinned, relative);
    inset: calc(var(--_on-desktop) * var(--_bar)) 0 0;
    z-index: calc(var(--_on-desktop) * 400000000);
    min-height: 52px;
    /* On the host, since in WebKit a slotted tile sees no container inside it. */
    container-type: size;
    pointer-events: none;
  }
  .edge {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: end;
    justify-content: center;
  }
  .dock {
    --_tile: min(var(--_wanted), (100cqw - 36px) / var(--_count));
    position: relative;
    display: flex;
    align-items: end;
    height: calc(var(--_tile) + 8px);
    padding: 0 4px 5px;
    background: #fff6;
    box-shadow:
      inset 0 0 0 1px #fff3,
      0 0 0 1px #0003;
    pointer-events: auto;
    @media (prefers-reduced-motion: no-preference) {
      transition: translate 0.2s;
    }
    @media (forced-colors: active) {
      outline: 1px solid;
      background: Canvas;
    }
  }
  .divider {
    align-self: stretch;
    margin: 0 10px -5px;
    border-left: 1px solid #0004;
    box-shadow: 0 0 0 1px #fff3;
  }
  .left,
  .right {
    flex-direction: column;
    direction: ltr;
    .dock {
      --_tile: min(var(--_wanted), (100cqh - 36px) / var(--_count));
      flex-direction: column;
      width: calc(var(--_tile) + 8px);
      height: auto;
      padding: 4px 5px;
    }
    .divider {
      margin: 10px -5px;
      border: 0;
      border-top: 1px solid #0004;
    }
  }
  .left {
    --_side: left;
    --_away: calc(3px - 100%);
    &,
    .dock {
      align-items: start;
    }
  }
  .right {
    --_side: right;
    --_away: calc(100% - 3px);
  }
  /* Three pixels stay on screen, for the pointer to find. */
  :host([auto-hide]) .dock:not(:hover, :focus-within) {
    translate: var(--_away, 0 calc(100% - 3px));
    opacity: 0;
  }
  .miniature {
    border: solid #0000;
    border-width: 5px 1px;
    background: linear-gradient(#c8c8c8 4px, #0000 0), repeating-linear-gradient(#fff 0 3px, #ddd 0 4px);
    background-clip: padding-box;
    filter: drop-shadow(0 0 0.6px #000) drop-shadow(0 1px 1px #0008);
  }
  @container style(--aqua-material: bevel) {
    /* Not a rule for .edge, where WebKit would not answer the query. */
    .bottom .dock {
      margin-inline-end: auto;
    }
    :not(.bottom) > .dock {
      margin-bottom: auto;
    }
    .edge .dock {
      width: auto;
      height: auto;
      padding: 0;
      border: 1px solid #000;
      background: #ccc;
      box-shadow: none;
      transition: none;
    }
    .edge .divider {
      min-width: 5px;
      min-height: 5px;
      margin: 0;
      border: 0;
      background: #888;
      box-shadow: inset -1px -1px #000;
    }
    .bottom .dock::after {
      content: '';
      align-self: stretch;
      width: 14px;
      background: ${pixels('f~8 fc~8 *fccf7cf7cf7cc8 fc~8 8~')};
    }
    .miniature {
      border-width: 1px 0;
    }
  }
`;

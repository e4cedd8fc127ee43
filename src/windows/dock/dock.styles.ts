import { css } from 'lit';
import { pixels } from '../../themes/pixels.js';

/** The pointed end of the Control Strip. */
const tab = pixels(`
  00000000........
  ccccccc00.......
  cfffffff00......
  cfccccccc00.....
  cffccccccc00....
  cfc5ccccccc00...
  cfcccfcccccc00..
  cfcccc5cc00cc00.
  cffcccccc0f0cc00
  cfc5ccccc0ff0c80
  cfcccfccc0ff0c80
  cfcccc5cc0ff0c80
  cffcccccc0ff0c80
  cfc5ccccc0ff0c80
  cfcccfccc0ff0c80
  cfcccc5cc0f0cc00
  cffcccccc00cc00.
  cfc5cccccccc00..
  cfccccccccc00...
  cfcccccccc00....
  cfccccccc00.....
  c888888800......
  844444400.......
  00000000........
`);

export const dockStyles = css`
  :host {
    display: block;
    position: var(--_pinned, relative);
    inset: calc(var(--_on-desktop) * var(--_bar)) 0 0;
    z-index: calc(var(--_on-desktop) * 400000000);
    min-height: 54px;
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
    --_tile: min(var(--_wanted), (100cqw - 15px) / (var(--_count) + 0.5));
    position: relative;
    display: flex;
    align-items: end;
    height: calc(var(--_tile) + 10px);
    padding: 0 4px 6px;
    background: #fff6;
    box-shadow:
      inset 0 0 0 1px #ffffff2b,
      0 0 0 1px #00000026;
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
    margin: 0 calc(var(--_tile) / 4 - 0.5px) -6px;
    border-left: 1px solid #00000026;
    box-shadow: 0 0 0 1px #ffffff2b;
    /* A gap: this takes the Dock's 40% of white out again. */
    backdrop-filter: brightness(0.714) contrast(2.333);
  }
  .left,
  .right {
    flex-direction: column;
    direction: ltr;
    .dock {
      --_tile: min(var(--_wanted), (100cqh - 15px) / (var(--_count) + 0.5));
      flex-direction: column;
      width: calc(var(--_tile) + 10px);
      height: auto;
      padding: 4px 6px;
    }
    .divider {
      margin: calc(var(--_tile) / 4 - 0.5px) -6px;
      border: 0;
      border-top: 1px solid #00000026;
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
      background: silver;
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
      position: absolute;
      inset-block: -1px;
      inset-inline-start: calc(100% + 1px);
      width: 16px;
      background: ${tab};
    }
    .bottom .dock:dir(rtl)::after {
      scale: -1 1;
    }
    .miniature {
      border-width: 1px 0;
    }
  }
`;

import { type CSSResult, css } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel, tint } from '../../themes/gel.js';
import { glyph, pixelClip, pointsRight } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';

/** The shade at both ends of a capsule that lies along the bar. */
const ends = (hex: string, alpha: number): CSSResult => css`
  inset calc(var(--_across) * 5px) calc((1 - var(--_across)) * 5px) 4px -3px ${tint(hex, alpha)},
  inset calc(var(--_across) * -5px) calc((1 - var(--_across)) * -5px) 4px -3px ${tint(hex, alpha)}
`;

const bothWays = (map: string): CSSResult => css`
  background: ${pixels(map)};
  .vertical & {
    background: ${pixels(map, true)};
  }
`;

const grip = 'A.A.A.A. *BEBEBEBE .E.E.E.E';

const together = css`
  .back {
    order: 1;
  }
  .ahead {
    order: 2;
  }
`;

/** Bars are laid out along their inline axis; the vertical one only turns its writing mode. */
export const scrollBarsStyles = [
  accentRamp,
  css`
    .scrolling {
      --_thick: 15px;
      display: grid;
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) auto;
      min-width: 0;
      min-height: 0;
      @container style(--_size: small) {
        --_thick: 11px;
      }
    }
    .scroller {
      grid-area: 1 / 1;
      overflow: auto;
      scrollbar-width: none;
      outline-offset: -2px;
      &[tabindex='-1'] {
        outline: 0;
      }
    }
    /* It fills the scroller and grows with its content, so one observer sees any change of size. */
    .scroller:has(> .scrolled) {
      display: grid;
      grid-template: minmax(min-content, 1fr) / minmax(min-content, 1fr);
    }
    .bar {
      display: flex;
      -webkit-user-select: none;
      user-select: none;
    }
    .vertical {
      grid-area: 1 / 2;
      writing-mode: vertical-lr;
      direction: ltr;
      --_gel: 90deg;
      --_across: 0;
    }
    .horizontal {
      grid-area: 2 / 1;
      --_across: 1;
    }
    .cornered:not(:has(> .horizontal)) > .vertical,
    .cornered:not(:has(> .vertical)) > .horizontal {
      margin-inline-end: 15px;
    }
    .rail {
      display: flex;
      flex: 1;
      block-size: var(--_thick);
      min-inline-size: 0;
      overflow: hidden;
      contain: strict;
      touch-action: none;
    }
    .trough {
      flex: 1;
      position: relative;
    }
    .thumb {
      position: absolute;
      inset-block: 0;
      inset-inline-start: 0;
    }
    .step {
      display: grid;
      place-items: center;
      inline-size: var(--_thick);
      &::before {
        ${glyph(6, 7, pointsRight)}
        color: var(--aqua-text);
      }
      &.pressed {
        filter: brightness(0.7);
      }
    }
    .back::before {
      scale: -1;
    }
    .vertical .step::before {
      rotate: 90deg;
    }
    .horizontal .step:dir(rtl)::before {
      rotate: 180deg;
    }
    .empty .thumb {
      display: none;
    }
    @container style(--aqua-scroll-arrows: together) {
      ${together}
    }
    @container not style(--aqua-material: bevel) {
      @container not style(--aqua-scroll-arrows: apart) {
        ${together}
        .trough {
          margin-inline-start: 4px;
        }
        .ahead {
          border-inline: 1px solid ${tint('9e9e9e')};
          border-inline-end-color: ${tint('d0d0d0')};
        }
      }
      .rail {
        background: ${gel('0 b6b6b6, 1 d0d0d0, 2 f1f1f1, 4 f8f8f8, 5 f7f7f7, 7 dcdcdc, 12 f7f7f7, 13 f4f4f4, 14 e8e8e8')};
      }
      .trough {
        border-radius: 8px;
        background: ${gel('0 b8b8b8, 1 bcbcbc, 5 dcdcdc, 8 eeeeee, 10 f4f4f4, 12 f1f1f1, 14 e8e8e8')};
        box-shadow: ${ends('000000', 0.4)};
      }
      .step::before {
        opacity: 0.75;
      }
      .thumb {
        border-radius: 8px;
        background: ${gel('0 ababab, 1 0039b3, 2 77a4df, 3 95bce7, 5 88b6ea, 6 4d92e3, 9 84c7ff, 11 9ee3ff, 12 95d8ff, 13 5c5c5c, 14 ababab')};
        &::before {
          content: '';
          position: absolute;
          inset-block: 1px;
          inset-inline: 0;
          border-radius: 7px;
          box-shadow: ${ends('0030b0', 0.95)};
          /* The ripple in the gel. */
          background: repeating-linear-gradient(calc(var(--_gel, 180deg) - 90deg), #fff1, #fff0 8px, #fff1 16px);
        }
      }
      .empty .rail {
        background: ${gel('0 d4d4d4, 4 e9e9e9, 8 fafafa, 11 fdfdfd, 14 f5f5f5')};
        > * {
          visibility: hidden;
        }
      }
    }
    @container style(--aqua-material: bevel) {
      /* 16 px with both outlines, of which the outer one is the frame's. */
      .rail {
        border-block-start: 1px solid #000;
      }
      .vertical:dir(rtl) .rail {
        border-block-start: 0;
        border-block-end: 1px solid #000;
      }
      .trough {
        ${bothWays('7~a 78~ *78a~ 7b~ c~')}
      }
      .step {
        box-sizing: content-box;
        inline-size: calc(var(--_thick) - 1px);
        background: ${pixels('f~d *fd~a da~')};
        &::before {
          ${glyph(4, 8, pixelClip('# ## ### #### #### ### ## #'))}
        }
      }
      .back {
        border-inline-end: 1px solid #000;
      }
      .ahead {
        border-inline-start: 1px solid #000;
      }
      @container style(--aqua-scroll-arrows: together) {
        .back {
          border-inline: 0;
          border-inline-start: 1px solid #000;
        }
      }
      .thumb {
        background: ${pixels('AB~C *BC~D CD~')};
        box-shadow: 0 0 0 1px #000;
        &::before {
          content: '';
          position: absolute;
          inset: 0;
          width: 8px;
          height: 8px;
          margin: auto;
          background: ${pixels(grip)};
        }
        .vertical &::before {
          background: ${pixels(grip, true)};
        }
      }
      .empty .rail {
        background: #eee;
        > * {
          border-color: #888;
          background: none;
          --aqua-text: #888;
        }
      }
      @container style(--aqua-active: 0) {
        .bar .rail {
          border-color: #555;
          background: #fff;
          > * {
            opacity: 0;
          }
        }
      }
    }
    @media (forced-colors: active) {
      .rail {
        outline: 1px solid;
        outline-offset: -1px;
      }
      .thumb {
        border: 5px solid;
      }
    }
  `,
];

import { type CSSResult, css } from 'lit';
import { accentRamp } from '../../themes/accent-ramp.js';
import { smallPixelArrow } from '../../themes/bevels.js';
import { gel, tint } from '../../themes/gel.js';
import { glyph } from '../../themes/glyphs.js';
import { pixels } from '../../themes/pixels.js';

const stepFace = pixels(`
  f~~d
  fd~b *
  db~~
`);

const thumbFace = pixels(`
  AB~C
  BC~D *
  CD~~
`);

/** An offset along the bar, and one across it. */
const along = (length: number, aside = 0): CSSResult =>
  css`calc(${aside}px + var(--_across) * ${length - aside}px) calc(${length}px - var(--_across) * ${length - aside}px)`;

/** The shade at both ends of a capsule that lies along the bar. */
const ends = (depth: number, blur: number, spread: number, colour: CSSResult): CSSResult =>
  css`inset ${along(depth)} ${blur}px ${spread}px ${colour}, inset ${along(-depth)} ${blur}px ${spread}px ${colour}`;

const bothWays = (map: string): CSSResult => css`
  background: ${pixels(map)};
  .vertical & {
    background: ${pixels(map, true)};
  }
`;

const grip = `
  A.A.A.A.
  BEBEBEBE *
  .E.E.E.E
`;

const trough = `
  7~~~
  78~~
  78a~ *
  7b~~
  c~~~
`;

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
        ${glyph(7, 7, 'polygon(1px 2%,6.9px 50%,1px 98%)')}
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
          margin-inline-start: 6px;
        }
        .ahead {
          box-sizing: content-box;
          border-inline: 1px solid ${tint('#b8b8b8')};
        }
      }
      .rail {
        background: ${gel({ 0: '#bbbbbb', 2: '#f3f3f3', 5: '#fafafa', 6: '#f6f6f6', 7: '#e1e1e1', 11: '#fcfcfc', 13: '#fafafa', 14: '#efefef' })};
        box-shadow: inset ${along(1)} #0003;
      }
      .horizontal:dir(rtl) .rail {
        box-shadow: inset -1px 0 #0003;
      }
      .trough {
        border-radius: 8px;
        background: ${gel({ 0: '#b8b8b8', 5: '#e4e4e4', 9: '#fafafa', 11: '#fcfcfc', 14: '#efefef' })};
        box-shadow: ${ends(2.2, 1, -1.3, css`#0005`)}, ${ends(10, 6, -6, css`#0004`)};
      }
      .step::before {
        opacity: 0.72;
      }

      .thumb {
        border-radius: 7px;
        background: ${tint('#ababab')};
        box-shadow: ${ends(1, 0, 0, css`#0005`)};
      }
      .thumb::before {
        content: '';
        position: absolute;
        inset: 1px;
        border-radius: 6px;
        /* The first layer is the ripple in the gel. In an inactive window the second clears it. */
        background:
          repeating-linear-gradient(calc(var(--_gel, 180deg) - 90deg), #fff0 -3.5px, #fff2 4.5px, #fff0 12.5px),
          linear-gradient(var(--_clear), var(--_clear)),
          ${gel({ 0: '#0030b8', 1: '#6f9edc', 2: '#8cb7e6', 4: '#7db0e7', 5: '#3d88e0', 7: '#64acfd', 10: '#92deff', 11: '#8cd3ff', 12: '#545454' })};
        --_clear: ${tint('#ffffff', 0)};
        box-shadow:
          ${ends(1, 1, -0.4, tint('#505050', 0.9))}, ${ends(7.7, 3.4, -4.2, tint('#0044b7', 0.75))},
          ${ends(13, 9, -6, tint('#0664dc', 0.16))};
        @container style(--aqua-active: 0) {
          --_clear: ${tint('#ffffff', 0.6)};
          box-shadow: inset 0 0 2px #000a;
        }
      }
      .cornered:has(> .bar)::after {
        content: '';
        grid-area: 1 / 1 / 3 / 3;
        place-self: end;
        width: 15px;
        height: 15px;
        border: solid ${tint('#d9d9d9')};
        border-width: 1px 0 0;
        border-inline-start-width: 1px;
        background: var(--aqua-field-background);
      }
      .empty .rail {
        box-shadow: none;
        background: ${gel({ 0: '#d4d4d4', 4: '#e9e9e9', 8: '#fafafa', 11: '#fdfdfd', 14: '#f5f5f5' })};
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
      .vertical:where(:dir(rtl)) .rail {
        border-block-start: 0;
        border-block-end: 1px solid #000;
      }
      .trough {
        overflow: clip;
        ${bothWays(trough)}
      }
      .step {
        box-sizing: content-box;
        inline-size: calc(var(--_thick) - 1px);
        background: ${stepFace};
        &::before {
          ${glyph(4, 8, smallPixelArrow)}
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
        background: ${thumbFace};
        /* Its outline, and the shade that it casts along the track. */
        box-shadow:
          0 0 0 1px #000,
          ${along(2.5, -0.5)} 0 -0.5px #777,
          ${along(4.5, -0.5)} 0 -1.5px #888;
        &::before {
          content: '';
          position: absolute;
          inset: 0;
          inset-inline-end: 0.5px;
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
          border-color: #555;
          background: none;
          --aqua-text: #888;
        }
        @container style(--aqua-scroll-arrows: together) {
          .ahead {
            border-color: #888;
          }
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

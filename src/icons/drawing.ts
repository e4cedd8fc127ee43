import { type TemplateResult, css, html, nothing, svg } from 'lit';

/** A path on a 32 px grid, its fill, and its outline. Several fill colours make a gradient from the top. */
export type Shape = [path: string, fill: string, stroke?: string];

/** One picture in both styles. Without shapes of its own, the pixel art is the glossy one, flat and outlined in black. */
export interface Drawing {
  gel: Shape[];
  bevel?: Shape[];
}

function glossy([path, fill, stroke]: Shape, id: string): TemplateResult {
  const colours = fill.split(' ');
  const stops = colours.map(
    (colour, index) => svg`<stop offset=${index / (colours.length - 1)} stop-color=${colour}></stop>`,
  );
  return svg`
    ${colours.length > 1 ? svg`<linearGradient id=${id} x2="0" y2="1">${stops}</linearGradient>` : nothing}
    <path d=${path} fill=${colours.length > 1 ? `url(#${id})` : fill} stroke=${stroke ?? nothing}></path>`;
}

const flat = ([path, fill, stroke]: Shape): TemplateResult =>
  svg`<path d=${path} fill=${fill} stroke=${stroke ?? nothing}></path>`;

const flattened = ([path, fill, stroke]: Shape): Shape => [path, fill.split(' ').at(-1) as string, stroke && '#000'];

/** Both styles are drawn and the theme shows one, so a switch of theme needs no render. `key` keeps ids apart. */
export function renderDrawing({ gel, bevel = gel.map(flattened) }: Drawing, key: string): TemplateResult {
  return html`
    <svg class="glossy" viewBox="0 0 32 32" aria-hidden="true">
      ${gel.map((shape, index) => glossy(shape, key + index))}
    </svg>
    <svg class="pixel-art" viewBox="0 0 32 32" aria-hidden="true">${bevel.map(flat)}</svg>
  `;
}

export const drawingStyles = css`
  .glossy,
  .pixel-art {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .glossy {
    stroke-width: 0.6;
    stroke-linejoin: round;
    filter: drop-shadow(0 1px 0.7px #0006);
  }
  .pixel-art {
    display: none;
    shape-rendering: crispEdges;
    /* At 16 px an outline would be half a pixel, of which Firefox and WebKit draw only some sides. */
    path {
      vector-effect: non-scaling-stroke;
    }
  }
  @container style(--aqua-material: bevel) {
    .glossy {
      display: none;
    }
    .pixel-art {
      display: block;
    }
  }
`;

import { type CSSResult, css, unsafeCSS } from 'lit';
import { pixels, rowsOf } from '../../themes/pixels.js';

const paneFrame = pixels(`
  0~~~~~~~
  0c~~~~d0
  0cf~~e90
  0cf.~b90 *
  0ceb~~90
  0d9~~~~0
  0~~~~~~~
`);

interface Shape {
  top: string;
  /** Three rows of a leaning side, which repeat one pixel further out each time. */
  side: string;
  foot: string;
}

const rear: Shape = {
  top: `
    .....20~~~.....
    ...20ac~ba00...
    ..2acd~~~~~80..
    .2acdc~~~~~b43.
    .0cdc~~~~~~~a0.
  `,
  side: `
    2adc~b43
    0cdc~~80
    0cdc~~a0
  `,
  foot: `
    0adc~b40 *
  `,
};

const front: Shape = {
  top: `
    .....20~~.....
    ...20bc~b00...
    ..2bcf~~~d80..
    .2bffe~~~~b42.
    .0cfe~~~~~d80.
  `,
  side: `
    2bfe~b42
    0cfe~d80
    0cfe~d80
  `,
  foot: `
    2bfe~b40 *
    0cfe~db0
    cce~~~cc
    fe~~~~~f
  `,
};

function trapezoid({ top, side, foot }: Shape, leans: number, turned: boolean): CSSResult {
  const indent = (map: string, depth: number): string[] =>
    rowsOf(map).map((row) => '.'.repeat(depth) + row + '.'.repeat(depth));
  const sides = Array.from({ length: leans }, (_, lean) => indent(side, leans - lean)).flat();
  return pixels([...indent(top, leans), ...sides, ...rowsOf(foot)].join('\n'), turned);
}

const paint = (leans: number): CSSResult =>
  unsafeCSS(
    [false, true]
      .map(
        (turned) =>
          `${turned ? '.vertical' : ''} [role=tab]{&::before{background:${trapezoid(rear, leans, turned)}}` +
          `&[aria-selected=true]::before{background:${trapezoid(front, leans, turned)}}}`,
      )
      .join(''),
  );

export const bevelTabs = css`
  @container style(--aqua-material: bevel) {
    /* The strip's last three pixels lie over the pane's edge, which the front tab opens. */
    .strip {
      margin-block-end: -3px;
    }
    [role='tab'] {
      min-block-size: 21px;
      margin-block-end: 3px;
      padding-block-start: 1px;
      padding-inline: 10px;
      &[aria-selected='true']::before {
        inset-block-end: -3px;
      }
      &:active:hover:not([aria-disabled], [aria-selected='true']) {
        color: #fff;
        &::before {
          filter: brightness(0.5);
        }
      }
      @container style(--aqua-active: 0) {
        color: var(--aqua-text-inactive);
        &::before {
          filter: contrast(0.45) brightness(1.32);
        }
      }
    }
    ${paint(5)}
    @container style(--_size: small) {
      [role='tab'] {
        min-block-size: 15px;
        padding-block-start: 2px;
        font: var(--aqua-font-small-emphasized);
      }
      ${paint(3)}
    }
    :is(.bottom, .right) {
      .strip {
        margin-block: -3px 0;
      }
      [role='tab'] {
        margin-block: 3px 0;
        padding-block: 0 2px;
      }
      [aria-selected='true']::before {
        inset-block: -3px 0;
      }
    }
    #pane {
      padding: var(--aqua-pane-padding, 15px 13px 13px);
      &::before {
        inset: 0;
        background: ${paneFrame};
        @container style(--aqua-active: 0) {
          background: none;
          border: 1px solid #888;
        }
      }
    }
    /* The other three edges tuck under the window's frame. */
    :host([edge-to-edge]) {
      #pane {
        margin: -1px;
      }
      .top #pane {
        margin-top: 0;
      }
      .bottom #pane {
        margin-bottom: 0;
      }
      .left #pane {
        margin-left: 0;
      }
      .right #pane {
        margin-right: 0;
      }
    }
  }
`;

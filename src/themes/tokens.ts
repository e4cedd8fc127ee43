import { css, unsafeCSS } from 'lit';
import { accents, highlights } from './accents.js';
import { aqua, graphite } from './aqua.js';
import { platinum } from './platinum.js';

const ramp = (colours: string): string =>
  colours
    .split(' ')
    .map((colour, step) => `--aqua-accent-${step}:#${colour};`)
    .join('');

const variants = [
  ...Object.entries(accents).map(([name, colours]) => `[data-aqua-accent=${name}]{${ramp(colours)}}`),
  ...Object.entries(highlights).map(
    ([name, colour]) => `[data-aqua-highlight=${name}]{--aqua-highlight-color:#${colour}}`,
  ),
].join('');

/** The only rules that reach the page. They sit in a layer, so any rule of the page's own wins. */
export const tokens = css`
  @layer aqua {
    :where(:root) {
      --aqua-active: 1;
      ${unsafeCSS(ramp(accents.lavender))}
    }
    :where(:root),
    [data-aqua-theme] {
      ${aqua}
    }
    [data-aqua-theme='graphite'] {
      ${graphite}
    }
    [data-aqua-theme='platinum'] {
      ${platinum}
    }
    [data-aqua-size='small'] {
      --aqua-size: small;
    }
    [data-aqua-size='regular'] {
      --aqua-size: regular;
    }
    [data-aqua-inactive] {
      --aqua-active: 0;
    }
    ${unsafeCSS(variants)}
  }
`;

import { css } from 'lit';
import { aqua, graphite } from './aqua.js';
import { forPage } from './page-styles.js';
import { palettes } from './palettes.js';
import { platinum } from './platinum.js';

/** The rules that reach the page. They sit in a layer, so any rule of the page's own wins. */
export const tokens = forPage(css`
  @layer aqua {
    :where(:root) {
      --aqua-active: 1;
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
    ${palettes}
  }
`);

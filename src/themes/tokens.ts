import { css, unsafeCSS } from 'lit';
import { accentSteps } from './accents.js';
import { aqua, graphite } from './aqua.js';
import { forPage } from './page-styles.js';
import { platinum } from './platinum.js';

const accentRules = accentSteps.replace(/(.+?):(.+?) /g, '[data-aqua-accent=$1]{--aqua-accent-3:#$2}');

/** The rules that reach the page. They sit in a layer, so any rule of the page's own wins. */
export const tokens = forPage(css`
  @layer aqua {
    :where(:root) {
      --aqua-active: 1;
      --aqua-accent-3: #66c;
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
    ${unsafeCSS(accentRules)}
  }
`);

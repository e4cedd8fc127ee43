import { css } from 'lit';
import { tint } from '../../themes/gel.js';
import { forPage } from '../../themes/page-styles.js';

/** Controls that ignore the click which activates their window look dimmed until then. */
const dimmedControls = forPage(css`
  @layer aqua {
    aqua-window:state(inactive)
      :is(aqua-button, aqua-checkbox, aqua-radio-group, aqua-bevel-button):not(
        [data-aqua-click-through='true'],
        [data-aqua-click-through=''],
        aqua-toolbar *
      ) {
      --aqua-text: var(--aqua-text-inactive);
    }
  }
`);

export const desktopStyles = [
  dimmedControls,
  css`
    :host {
      display: block;
      position: relative;
      height: 480px;
    }
    .desktop {
      /* For the menu bar and the Dock. In WebKit, a style query on their hosts would not see this element. */
      --_on-desktop: 1;
      --_pinned: absolute;
      --_bar: 22px;
      position: absolute;
      inset: 0;
      overflow: clip;
      contain: strict;
      background: var(
        --aqua-desktop-background,
        radial-gradient(130% 80% at 15% 115%, #0000 60%, #ffffff1c 60.3%, #0000 78%),
        radial-gradient(90% 120% at 100% 0, ${tint('#62a6cf')}, #0000 75%),
        linear-gradient(${tint('#2f639f')}, ${tint('#1b3a78')})
      );
      @container style(--aqua-material: bevel) {
        --_bar: 20px;
        background: var(--aqua-desktop-background, #63639c);
      }
      @media (any-pointer: coarse) {
        --_bar: 24px !important;
      }
    }
    .bar-height {
      position: absolute;
      height: var(--_bar);
    }
    ::slotted(aqua-icon-view) {
      position: absolute !important;
      inset: var(--_bar) 0 0;
      width: auto !important;
      height: auto !important;
    }
    .outline {
      position: absolute;
      top: 0;
      left: 0;
      z-index: 300000000;
      border: 2px solid;

      border-image: repeating-linear-gradient(45deg, #000 0 0.707px, #fff 0 1.414px) 2;
      pointer-events: none;
    }
  `,
];

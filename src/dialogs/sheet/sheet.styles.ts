import { css } from 'lit';

/** What a layer needs beyond `layerStyles` to be a sheet. */
export const sheetStyles = css`
  /* As it slides away, it is closed already. */
  dialog[inert] {
    display: flex;
  }
  :host(:state(attached)) dialog {
    position: absolute;
    z-index: 1;
    overflow: visible;
    --_room-across: 100vw;
    --_room-down: 100dvh;
    /* With clip-path, WebKit cuts off at the window's edge whatever has an animation inside. */
    clip: rect(0, 200vw, 200vh, -100vw);
  }
  @container not style(--aqua-material: bevel) {
    :host(:state(sliding)) .frame {
      box-shadow: 0 3px 9px #0009;
      @media (forced-colors: none) {
        opacity: 0.94;
      }
    }
  }
  @container style(--aqua-material: bevel) {
    :host(:state(attached)) .frame {
      margin-top: -1px;
    }
  }
`;

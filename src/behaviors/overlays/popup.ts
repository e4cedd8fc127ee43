import type { Point } from '../../core/geometry.js';
import { isRtl } from '../../core/tree.js';
import type { Placement, Scene } from './placement.js';

/** Measures an open popover and moves it to where `place` says. */
export function positionPopup(popup: HTMLElement, place: (scene: Scene) => Placement): Point {
  const page = popup.ownerDocument;
  const { clientWidth: width, clientHeight: height } =
    page.compatMode === 'BackCompat' ? page.body : page.documentElement;
  const { style } = popup;
  style.maxWidth = `${width}px`;
  style.maxHeight = 'none';
  const { x, y, maxHeight } = place({
    popup: popup.getBoundingClientRect(),
    viewport: { width, height },
    rtl: isRtl(popup),
  });
  style.left = `${Math.round(x)}px`;
  style.top = `${Math.round(y)}px`;
  style.maxHeight = `${maxHeight}px`;
  return { x, y };
}

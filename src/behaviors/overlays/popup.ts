/** Keeps a popover at its anchor, for as long as the anchor is there. */
import { viewportBox, zoomOf } from '../../core/coordinates.js';
import type { Point, Size } from '../../core/geometry.js';
import { isReachable, isRtl, windowOf } from '../../core/tree.js';
import { interruptionsOf } from '../pointer/interruption.js';
import type { Placement, Scene } from './placement.js';

function viewportOf({ ownerDocument: page }: Element): Size {
  const { clientWidth, clientHeight } = page.compatMode === 'BackCompat' ? page.body : page.documentElement;
  return { width: clientWidth, height: clientHeight };
}

/** A length of the viewport, written for a popup's styles. */
export const popupLength = (popup: Element, length: number): string => `${length / zoomOf(popup)}px`;

/** Measures an open popover and moves it to where `place` says. */
export function positionPopup(popup: HTMLElement, place: (scene: Scene) => Placement): Point {
  const viewport = viewportOf(popup);
  const { style } = popup;
  style.maxWidth = popupLength(popup, viewport.width);
  style.maxHeight = 'none';
  const { x, y, maxHeight } = place({ popup: viewportBox(popup), viewport, rtl: isRtl(popup) });
  style.left = popupLength(popup, Math.round(x));
  style.top = popupLength(popup, Math.round(y));
  style.maxHeight = popupLength(popup, maxHeight);
  return { x, y };
}

export interface Anchored {
  position(): void;
  /** The anchor has been removed, hidden, disabled, covered by a dialog or scrolled out of view. */
  leave(): void;
}

export interface Anchoring {
  /** Looks at once, and calls `leave` if the anchor has gone. */
  holds(): boolean;
  stop(): void;
}

/** Call it once the popup is open and in place. */
export function followAnchor(popup: Element, anchor: Element, { position, leave }: Anchored): Anchoring {
  const view = windowOf(popup);
  const layout = (): string => JSON.stringify([viewportBox(anchor), viewportBox(popup), viewportOf(popup)]);
  let placedFor = layout();
  let inView = false;
  // What was so from the start is the page's own wish: code may open the menu of a disabled or offscreen control.
  const signs = [interruptionsOf(anchor), interruptionsOf(popup), () => isReachable(anchor)];
  const atFirst = signs.map((sign) => sign());
  const holds = (): boolean => {
    const seen = anchor.isConnected && popup.checkVisibility({ visibilityProperty: true });
    const there = seen && signs.every((sign, index) => sign() === atFirst[index]);
    if (!there) leave();
    return there;
  };
  // No event tells of a transform, of a shift in layout, or of scrolling inside a shadow tree. So each frame looks.
  const look = (): void => {
    frame = view.requestAnimationFrame(look);
    if (!holds() || layout() === placedFor) return;
    position();
    placedFor = layout();
  };
  let frame = view.requestAnimationFrame(look);
  const clipping = new view.IntersectionObserver(
    (entries) => {
      const wasInView = inView;
      inView = !!entries.at(-1)?.isIntersecting;
      if (wasInView && !inView) leave();
    },
    { root: anchor.ownerDocument },
  );
  clipping.observe(anchor);
  const stop = (): void => {
    view.cancelAnimationFrame(frame);
    clipping.disconnect();
  };
  return { holds, stop };
}

/** Nothing is laid out or drawn: boxes are empty, animations are over at once, and observers of layout stay silent. */
import { flatParent, flatPath } from '../core/tree.js';
import { isClosedLayer } from './layers.js';
import { nothing, replace, supply, supplyGlobals } from './supply.js';

class SilentObserver {
  observe = nothing;
  unobserve = nothing;
  disconnect = nothing;
  takeRecords = (): never[] => [];
}

class FinishedAnimation extends EventTarget {
  playState = 'finished';
  finished = Promise.resolve(this);
  ready = this.finished;
  play = nothing;
  pause = nothing;
  cancel = nothing;
  finish = nothing;
}

const noMatch = (media: string): object =>
  Object.assign(new EventTarget(), { media, matches: false, addListener: nothing, removeListener: nothing });

function isUndrawn(element: Element): boolean {
  const isUnslotted = !!element.parentElement?.shadowRoot && flatParent(element) === element.parentElement;
  const isHidden = element.hasAttribute('hidden') || /display:\s*none/.test(element.getAttribute('style') ?? '');
  return isUnslotted || isHidden || isClosedLayer(element);
}

/** Neither DOM can read our nested rules and style queries, and half-read rules would hide the wrong things. */
function leaveOutOurStyles(): void {
  const { replaceSync = nothing } = CSSStyleSheet.prototype;
  replace(CSSStyleSheet.prototype, {
    replaceSync(text: string) {
      if (!/--aqua-|@container style/.test(text)) replaceSync.call(this, text);
    },
  });
  const adopted = new WeakMap<object, CSSStyleSheet[]>();
  for (const target of [document, ShadowRoot.prototype]) {
    supply(target, {
      get adoptedStyleSheets() {
        const sheets = adopted.get(this) ?? [];
        adopted.set(this, sheets);
        return sheets;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted.set(this, sheets);
      },
    });
  }
}

export function supplyRendering(): void {
  leaveOutOurStyles();
  supplyGlobals({
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    Animation: FinishedAnimation,
    KeyframeEffect: Object,
    matchMedia: noMatch,
    requestAnimationFrame: (callback: FrameRequestCallback) => setTimeout(() => callback(performance.now())),
    cancelAnimationFrame: (request: number) => clearTimeout(request),
  });
  supply(Element.prototype, {
    animate: () => new FinishedAnimation(),
    getAnimations: () => [],
    currentCSSZoom: 1,
    scrollIntoView: nothing,
    scrollTo: nothing,
    scrollBy: nothing,
    setPointerCapture: nothing,
    releasePointerCapture: nothing,
    hasPointerCapture: () => false,
  });
  // happy-dom's own does not look through slots.
  replace(Element.prototype, {
    checkVisibility() {
      return this.isConnected && !flatPath(this).some(isUndrawn);
    },
  });
  for (const tree of [document, ShadowRoot.prototype])
    supply(tree, { getAnimations: () => [], elementFromPoint: () => null, elementsFromPoint: () => [] });
  supply(Range.prototype, { getBoundingClientRect: () => new DOMRect(), getClientRects: () => [] });
  supply(document, { fonts: Object.assign(new EventTarget(), { ready: Promise.resolve(), add: nothing }) });
}

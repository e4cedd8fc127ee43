/** Nothing is laid out or drawn: boxes are empty, animations are over at once, and observers of layout stay silent. */
import { hostOf, isUpgraded } from '../core/nodes.js';
import { flatParent, flatPath } from '../core/tree.js';
import { isClosedLayer } from './layers.js';
import { globalObjects, nothing, replace, supply, supplyGlobals } from './supply.js';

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
  persist = nothing;
}

class IdleEffect {
  setKeyframes = nothing;
}

/** Nothing is transformed. */
class IdentityMatrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  is2D = true;
  rotate = (): this => this;
  scale = this.rotate;
  multiply = this.rotate;
  inverse = this.rotate;
}

/** A view draws only the rows that it has room for, so its scroller and its sample row get these sizes. */
const viewSizes = [
  { property: 'clientWidth', part: 'scroller', pixels: 800 },
  { property: 'clientHeight', part: 'scroller', pixels: 600 },
  { property: 'offsetWidth', part: 'probe', pixels: 80 },
  { property: 'offsetHeight', part: 'probe', pixels: 20 },
];

function giveViewsRoom(): void {
  for (const { property, part, pixels } of viewSizes) {
    replace(HTMLElement.prototype, {
      get [property]() {
        return this.classList.contains(part) && isUpgraded(hostOf(this)) ? pixels : 0;
      },
    });
  }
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

/** jsdom prints a complaint for each pseudo-element that is asked about. */
function answerForPseudoElements(): void {
  const styleOf = getComputedStyle.bind(window);
  const nobody = document.createElement('span');
  for (const target of globalObjects())
    replace(target, { getComputedStyle: (element: Element, pseudo?: string) => styleOf(pseudo ? nobody : element) });
}

export function supplyRendering(): void {
  answerForPseudoElements();
  supply(CSSStyleDeclaration.prototype, { rotate: 'none', scale: 'none' });
  leaveOutOurStyles();
  giveViewsRoom();
  supplyGlobals({
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    Animation: FinishedAnimation,
    KeyframeEffect: IdleEffect,
    DOMMatrix: IdentityMatrix,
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

import type { CSSResult } from 'lit';
import { BaseElement } from '../core/base-element.js';
import { sheetFor } from '../core/sheets.js';
import { rootOf } from '../core/tree.js';

export type PageStyle = CSSResult & { forPage?: true };

/** Marks one of an element's `styles` as rules for the page around it. */
export function forPage(style: PageStyle): PageStyle {
  style.forPage = true;
  return style;
}

/** What each tree has been given in this task. Reading its sheets is slow, but a page may replace them at any time. */
const given = new Map<Node, Set<CSSResult>>();

/** Gives styles to every tree in which a `data-aqua-*` attribute could stand above an element. */
export function adoptAround(element: Element, styles: CSSResult[]): void {
  const root = rootOf(element) as ShadowRoot;
  if (!(root.host instanceof BaseElement) && element.isConnected) {
    if (!given.size) queueMicrotask(() => given.clear());
    const had = given.get(root) ?? new Set();
    given.set(root, had);
    for (const style of styles) {
      if (had.has(style)) continue;
      had.add(style);
      const sheet = sheetFor(element.ownerDocument, style);
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
    }
  }
  if (root.host) adoptAround(root.host, styles);
}

import type { CSSResult } from 'lit';
import { BaseElement } from '../core/base-element.js';
import { sheetFor } from '../core/sheets.js';

export type PageStyle = CSSResult & { forPage?: true };

/** Marks one of an element's `styles` as rules for the page around it. */
export function forPage(style: PageStyle): PageStyle {
  style.forPage = true;
  return style;
}

/** Gives a style to every tree in which a `data-aqua-*` attribute could stand above an element. */
export function adoptAround(element: Element, style: CSSResult): void {
  const owner = element.ownerDocument;
  const sheet = sheetFor(owner, style);
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    const root = node === owner ? owner : !(node instanceof BaseElement) && (node as Element).shadowRoot;
    if (root && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
  }
}

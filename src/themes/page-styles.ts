import type { CSSResult } from 'lit';
import { hostOf, isUpgraded } from '../core/nodes.js';
import { sheetFor } from '../core/sheets.js';

function adopt(root: Document | ShadowRoot, sheet: CSSStyleSheet): void {
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
}

/** Gives a style to every tree in which a `data-aqua-*` attribute could stand above an element. */
export function adoptAround(element: Element, style: CSSResult): void {
  const owner = element.ownerDocument;
  const sheet = sheetFor(owner, style);
  adopt(owner, sheet);
  for (let node: Element | undefined = element; node; node = node.parentElement ?? hostOf(node))
    if (!isUpgraded(node) && node.shadowRoot) adopt(node.shadowRoot, sheet);
}

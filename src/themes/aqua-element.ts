import type { CSSResultGroup } from 'lit';
import { choice } from '../core/attributes.js';
import { BaseElement } from '../core/base-element.js';
import { sheetFor } from '../core/sheets.js';
import { elementStyles } from './element.styles.js';
import { tokens } from './tokens.js';

// Roots served in this task. Reading `adoptedStyleSheets` is slow, yet a page may replace it at any time.
const served = new Set<Node>();

/** Gives the tokens to every tree in which a `data-aqua-theme` could stand above this element. */
function adoptTokens(element: Element): void {
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    const root = node === element.ownerDocument ? element.ownerDocument : (node as Element).shadowRoot;
    if (!root || node instanceof BaseElement || served.has(root)) continue;
    if (!served.size) queueMicrotask(() => served.clear());
    served.add(root);
    const sheet = sheetFor(element.ownerDocument, tokens);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  }
}

/** The base of every element: it brings the themes along. */
export class AquaElement extends BaseElement {
  /** `small` or `regular`. Without it, the nearest `data-aqua-size` decides. */
  @choice('', 'regular', 'small') size!: '' | 'regular' | 'small';

  protected static override finalizeStyles(styles?: CSSResultGroup): ReturnType<typeof BaseElement.finalizeStyles> {
    return super.finalizeStyles([elementStyles, styles ?? []]);
  }

  override connectedCallback(): void {
    adoptTokens(this);
    super.connectedCallback();
  }
}

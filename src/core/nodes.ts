/** Type guards for the DOM. Unlike `instanceof`, they also know the nodes of another frame. */
import type { BaseElement } from './base-element.js';

/** A registered symbol, since a page's elements can come from two copies of the library. */
export const ourMark = Symbol.for('aqua.element');

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'nodeType' in value;
}

export function isElement(value: unknown): value is Element {
  return isNode(value) && value.nodeType === Node.ELEMENT_NODE;
}

export function isHtmlElement(value: unknown): value is HTMLElement {
  return isElement(value) && value.namespaceURI === 'http://www.w3.org/1999/xhtml';
}

/** Whether it has one of these tags. A custom element may not have been upgraded yet: see `isUpgraded`. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  ...tags: Tag[]
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && tags.some((tag) => tag === value.localName);
}

/** Whether it is one of our elements, and has its class. */
export function isUpgraded(value: unknown): value is BaseElement {
  return isNode(value) && ourMark in value;
}

export function isDocument(value: unknown): value is Document {
  return isNode(value) && value.nodeType === Node.DOCUMENT_NODE;
}

export function isShadowRoot(value: unknown): value is ShadowRoot {
  return isNode(value) && value.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in value;
}

/** The host of the shadow tree that a node is in. */
export function hostOf(node: Node): Element | undefined {
  const root = node.getRootNode();
  return isShadowRoot(root) ? root.host : undefined;
}

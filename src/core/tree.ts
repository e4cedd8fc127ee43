/** Walks over the tree as it is rendered: through slots and shadow roots. */
import { isElement, isShadowRoot, isTag } from './nodes.js';

export function flatParent(element: Element): Element | undefined {
  const parent = element.assignedSlot ?? element.parentNode;
  if (isElement(parent)) return parent;
  return isShadowRoot(parent) ? parent.host : undefined;
}

export function flatChildren(element: Element): Element[] {
  const assigned = isTag(element, 'slot') ? element.assignedElements() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).children];
}

/** An element and its ancestors, nearest first. */
export function flatPath(element: Element | null | undefined): Element[] {
  const path: Element[] = [];
  for (let node = element; node; node = flatParent(node)) path.push(node);
  return path;
}

export function closest<Found extends Element = HTMLElement>(
  element: Element | null | undefined,
  selector: string,
): Found | undefined {
  let node = element ?? undefined;
  while (node && !node.matches(selector)) node = flatParent(node);
  return node as Found | undefined;
}

export function contains(ancestor: Element, element: Element | null | undefined): boolean {
  return flatPath(element).includes(ancestor);
}

/** The outermost descendants that match, so that wrappers between a parent and its items do no harm. */
export function findWithin<Found extends Element = HTMLElement>(root: Element | null, selector: string): Found[] {
  if (!root) return [];
  return flatChildren(root).flatMap((child) =>
    child.matches(selector) ? [child as Found] : findWithin<Found>(child, selector),
  );
}

export function windowOf(node: Element): Window & typeof globalThis {
  return node.ownerDocument.defaultView ?? window;
}

export function rootOf(node: Node): Document | ShadowRoot {
  return node.getRootNode() as Document | ShadowRoot;
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Whether an element is drawn and takes input. */
export function isReachable(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true }) && !closest(element, '[inert]');
}

export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const collapsed = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ').trim();

/** Text with its white space collapsed, as it is drawn. */
export function plainText(node: Node): string {
  return collapsed(node.textContent ?? '');
}

/** The words in an element's default slot, without its icon. */
export function labelText(element: Element): string {
  const nodes = [...element.childNodes].filter(
    (node) => node.nodeType !== Node.COMMENT_NODE && !(isElement(node) && node.slot),
  );
  return collapsed(nodes.map((node) => node.textContent).join(''));
}

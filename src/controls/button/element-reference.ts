/** A property that holds an element, behind an attribute that holds its id, as `popoverTargetElement` does. */
import { rootOf, setAttribute } from '../../core/tree.js';

/** The elements that were given to the property. They need no id, and the attribute is then empty. */
const given = new WeakMap<Element, Record<string, Element | null>>();

export function elementNamedBy(host: Element, attribute: string): Element | null {
  const id = host.getAttribute(attribute);
  if (id === '') return given.get(host)?.[attribute] ?? null;
  return id && host.isConnected ? rootOf(host).getElementById(id) : null;
}

export function nameElement(host: Element, attribute: string, element: Element | null): void {
  given.set(host, { ...given.get(host), [attribute]: element });
  setAttribute(host, attribute, element && '');
}

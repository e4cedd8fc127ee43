import type { BaseElement } from './base-element.js';

/** A part that every render has, for code that runs only after the first. */
export function rendered<Part extends HTMLElement = HTMLElement>(host: BaseElement, selector: string): Part {
  const part = host.find<Part>(selector);
  if (!part) throw new Error(`<${host.localName}> has not rendered ${selector}.`);
  return part;
}

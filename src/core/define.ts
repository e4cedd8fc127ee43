import { version } from './version.js';

/** Defines a tag unless another copy of the library already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  // A server that imports a single-file build has no registry.
  if (!globalThis.customElements) return;
  const existing = customElements.get(tag);
  if (!existing) return customElements.define(tag, element);
  const theirs = 'version' in existing ? existing.version : 'unknown';
  if (theirs !== version) console.warn(`<${tag}> is already version ${theirs}; ${version} is ignored.`);
}

import { version } from './version.js';

/** Defines a tag unless another copy of the library already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  const existing = customElements.get(tag) as { version?: string } | undefined;
  if (!existing) customElements.define(tag, element);
  else if (existing.version !== version) {
    console.warn(`<${tag}> is already version ${existing.version}; ${version} is ignored.`);
  }
}

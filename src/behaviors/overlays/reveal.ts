import { flatPath } from '../../core/tree.js';

/** Brings an element into sight: every tab, disclosure and window around it that can hide it has `reveal()`. */
export function reveal(element: Element): void {
  for (const node of flatPath(element).slice(1).reverse()) (node as { reveal?(): void }).reveal?.();
}

import { Contract } from '../../core/contract.js';
import { isTag } from '../../core/nodes.js';
import { flatPath } from '../../core/tree.js';

/** Offered by what can hide its content, such as a tab, a disclosure or a window. `reveal` shows it at once. */
export const hiders = new Contract<{ reveal(): void }>('hider');

/** Brings an element into sight, by opening everything around it from the outside in. */
export function reveal(element: Element): void {
  for (const node of flatPath(element).slice(1).reverse()) {
    if (isTag(node, 'details') && !element.closest('summary')) node.open = true;
    (hiders.of(node) ?? (node as { reveal?(): void })).reveal?.();
  }
}

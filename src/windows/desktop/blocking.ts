import { holdFlag, holdingOnly } from '../../behaviors/observers/held-attributes.js';
import { contains, flatChildren, flatPath } from '../../core/tree.js';

/**
 * Makes everything in `boundary` inert but `kept`, as a modal dialog does to a page. It follows changes.
 * Returns the function that undoes it.
 */
export function blockAround(kept: Element, boundary: Element): () => void {
  const blockOnly = holdingOnly((element) => holdFlag(element, 'inert'));
  const block = (): void => {
    const path = contains(boundary, kept) ? flatPath(kept) : [kept, boundary];
    const inside = path.slice(0, path.indexOf(boundary));
    const parents = [...inside.slice(1), boundary];
    blockOnly(parents.flatMap(flatChildren).filter((child) => !inside.includes(child)));
    for (const { parentNode } of inside) if (parentNode) observer.observe(parentNode, { childList: true });
  };
  const observer = new MutationObserver(block);
  block();
  return () => {
    observer.disconnect();
    blockOnly([]);
  };
}

import { flatChildren, flatParent } from '../../core/tree.js';

/**
 * Makes everything in `boundary` inert but `kept`, as a modal dialog does to a page, and follows changes. Returns the
 * function that undoes it.
 */
export function blockAround(kept: Element, boundary: Element): () => void {
  const blocked = new Set<HTMLElement>();
  const observer = new MutationObserver(() => block());
  const block = (): void => {
    for (
      let node = kept, parent = flatParent(node);
      parent && node !== boundary;
      parent = flatParent((node = parent))
    ) {
      for (const sibling of flatChildren(parent) as HTMLElement[]) {
        if (sibling === node || sibling.inert) continue;
        sibling.inert = true;
        blocked.add(sibling);
      }
      if (node.parentNode) observer.observe(node.parentNode, { childList: true });
    }
  };
  block();
  return () => {
    observer.disconnect();
    for (const element of blocked) element.inert = false;
  };
}

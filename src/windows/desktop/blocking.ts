import { contains, flatChildren, flatPath } from '../../core/tree.js';

/** The value of an `inert` that is ours. It tells ours from the author's, also in a copy of the markup. */
const mark = 'aqua-blocked';
/** How many sheets and dialogs block each element. */
const holds = new WeakMap<Element, number>();

function addHold(element: Element, change: 1 | -1 | 0): void {
  const count = (holds.get(element) ?? 0) + change;
  holds.set(element, count);
  if (count && !element.hasAttribute('inert')) element.setAttribute('inert', mark);
  if (!count && element.getAttribute('inert') === mark) element.removeAttribute('inert');
}

/** Frees what was blocked when its markup was cloned or saved. */
export function freeLeftovers(root: Element): void {
  for (const element of root.querySelectorAll(`[inert=${mark}]`)) addHold(element, 0);
}

/**
 * Makes everything in `boundary` inert but `kept`, as a modal dialog does to a page. It follows changes, and puts back
 * what a morph takes away. Returns the function that undoes it.
 */
export function blockAround(kept: Element, boundary: Element): () => void {
  let blocked: Element[] = [];
  const blockOnly = (elements: Element[]): void => {
    for (const element of elements) addHold(element, 1);
    for (const element of blocked) addHold(element, -1);
    blocked = elements;
  };
  const block = (): void => {
    const path = contains(boundary, kept) ? flatPath(kept) : [kept, boundary];
    const inside = path.slice(0, path.indexOf(boundary));
    const parents = [...inside.slice(1), boundary];
    blockOnly(parents.flatMap(flatChildren).filter((child) => !inside.includes(child)));
    for (const { parentNode } of inside) if (parentNode) observer.observe(parentNode, { childList: true });
    for (const element of blocked) observer.observe(element, { attributeFilter: ['inert'] });
  };
  const observer = new MutationObserver(block);
  block();
  return () => {
    observer.disconnect();
    blockOnly([]);
  };
}

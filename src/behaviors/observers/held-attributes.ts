/**
 * The few attributes that we must put on the author's own nodes. A morph takes away what the server's markup lacks,
 * and a clone or a saved page copies it, so these are put back while they are needed, and known for ours in a copy.
 */

type Flag = 'inert' | 'disabled';

/** A flag's value means nothing to the browser, so it can tell ours from the author's. */
const mark = 'aqua-blocked';
/** How many hold each flag of an element, since sheets and group boxes nest. */
const holds = { inert: new WeakMap<Element, number>(), disabled: new WeakMap<Element, number>() };

function keep(element: Element, name: string, apply: () => void): () => void {
  const observer = new MutationObserver(apply);
  apply();
  observer.observe(element, { attributeFilter: [name] });
  return () => observer.disconnect();
}

function applyFlag(element: Element, flag: Flag): void {
  const held = !!holds[flag].get(element);
  if (held && !element.hasAttribute(flag)) element.setAttribute(flag, mark);
  if (!held && element.getAttribute(flag) === mark) element.removeAttribute(flag);
}

/** Keeps a flag on until the returned function is called, which leaves it as the page last set it. */
export function holdFlag(element: Element, flag: Flag): () => void {
  const count = (change: number): unknown => holds[flag].set(element, (holds[flag].get(element) ?? 0) + change);
  count(1);
  const stop = keep(element, flag, () => applyFlag(element, flag));
  return () => {
    stop();
    count(-1);
    applyFlag(element, flag);
  };
}

/** Frees what was held when its markup was cloned or saved. */
export function freeCopies(root: Element, flag: Flag): void {
  for (const element of root.querySelectorAll(`[${flag}=${mark}]`)) applyFlag(element, flag);
}

/** Keeps an element that names no slot in this one. Returns the function that undoes it. */
export function holdSlot(element: Element, slot: string): () => void {
  let added = false;
  const stop = keep(element, 'slot', () => {
    if (element.slot) return;
    element.slot = slot;
    added = true;
  });
  return () => {
    stop();
    if (added && element.slot === slot) element.removeAttribute('slot');
  };
}

/** Holds a changing set of elements: `hold` is called for each that joins, and what it returns as each leaves. */
export function holdingOnly(hold: (element: Element) => () => void): (elements: Element[]) => void {
  const releases = new Map<Element, () => void>();
  return (elements) => {
    const wanted = new Set(elements);
    for (const element of wanted) if (!releases.has(element)) releases.set(element, hold(element));
    for (const [element, release] of releases) {
      if (wanted.has(element)) continue;
      releases.delete(element);
      release();
    }
  };
}

/**
 * Puts an element that names no slot in this one, and back there if a morph takes the attribute away. Returns the
 * function that undoes it.
 */
export function holdSlot(element: Element, slot: string): () => void {
  let added = false;
  const hold = (): void => {
    if (element.slot) return;
    element.slot = slot;
    added = true;
  };
  const observer = new MutationObserver(hold);
  hold();
  observer.observe(element, { attributeFilter: ['slot'] });
  return () => {
    observer.disconnect();
    if (added && element.slot === slot) element.removeAttribute('slot');
  };
}

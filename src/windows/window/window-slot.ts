/** Puts a child of a window into the slot where its kind belongs, if the author has not. */
export function takeSlot(element: Element, slot: string): void {
  if (!element.slot && element.parentElement?.localName === 'aqua-window') element.slot = slot;
}

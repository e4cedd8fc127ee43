import { pictureAt } from './picture.js';

const copies = new WeakMap<Element, Element[]>();

/**
 * The picture of an element that its parent draws, from its `icon` attribute or its `icon` slot. A shadow tree cannot
 * slot a grandchild, so that is copied, once for each `place` where it shows.
 */
export function iconOf(element: Element, place = 0): unknown {
  const source = element.firstElementChild && element.querySelector(':scope > [slot=icon]');
  if (!source) return pictureAt(element.getAttribute('icon'));
  const made = copies.get(source) ?? [];
  if (!made[place]?.isEqualNode(source)) made[place] = source.cloneNode(true) as Element;
  copies.set(source, made);
  return made[place];
}

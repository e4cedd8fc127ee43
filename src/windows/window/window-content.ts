/** What a window can tell about its content without laying it out. */
import type { Size } from '../../core/geometry.js';
import { isElement } from '../../core/nodes.js';

/** A press in a frame does not reach the window. */
export function holdsFrame(window: Element): boolean {
  return !!window.querySelector('iframe,object,embed');
}

/** The room that a letter of the system font takes, in square px. */
const letterArea = 100;
/** What the margins and the title bar take from the room for text. */
const chrome: Size = { width: 40, height: 60 };
const notRunningText = '[hidden],[slot],[popover],script,style,textarea,select,details,dialog';

/** Counts the letters of running text, until there are `enough`. Custom elements may hide theirs, so they count none. */
function lettersIn(parent: Node, enough: number): number {
  let count = 0;
  for (let node = parent.firstChild; node && count < enough; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) count += node.nodeValue?.trim().length ?? 0;
    else if (isElement(node) && !node.localName.includes('-') && !node.matches(notRunningText))
      count += lettersIn(node, enough - count);
  }
  return count;
}

/** Whether a window has more text than a frame of this size is likely to hold. */
export function overflowsWithText(window: Element, { width, height }: Partial<Size>): boolean {
  if (!width || !height) return false;
  const room = Math.max(1, ((width - chrome.width) * (height - chrome.height)) / letterArea);
  return lettersIn(window, room) >= room;
}

import { warn } from '../../core/errors.js';
import { isElement } from '../../core/nodes.js';

/** What is written by habit, or for another control, in place of a control's own children. */
const mistaken = 'slot,input,aqua-menu-item,aqua-option,aqua-radio,aqua-checkbox,aqua-button,aqua-bevel-button';

function isStray(node: Node, usable: string): boolean {
  const hasWords = !!node.textContent?.trim();
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE && hasWords;
  if (node.matches(`${usable},script,style,[slot],[hidden]`) || node.querySelector(usable)) return false;
  // Any other element of ours may be there to serve the control, as a help tag is.
  return node.matches(mistaken) || (hasWords && !node.localName.startsWith('aqua-'));
}

/** Warns of a child that is not `usable` and holds nothing that is, and says what to write instead. */
export function warnOfStrays(control: Element, usable: string, advice: string): void {
  const stray = [...control.childNodes].find((node) => isStray(node, usable));
  if (stray) warn(control, `${isElement(stray) ? `<${stray.localName}>` : 'Bare text'} is not a choice. ${advice}`);
}

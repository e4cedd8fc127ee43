/** Words that describe one of our elements without an attribute, which a hydrating framework would take for a change. */
import { isUpgraded } from './nodes.js';

const key = Symbol.for('aqua.help-text');

/** Whether an element reads its help text, now or once it is upgraded. Others need `aria-description`. */
export function takesHelpText(element: Element): boolean {
  return element.localName.startsWith('aqua-');
}

export function setHelpText(element: Element, words: string | undefined): void {
  Reflect.set(element, key, words);
  if (isUpgraded(element)) element.requestUpdate();
}

/** An element's help text, or else its own `aria-description`. */
export function descriptionOf(element: Element): string | null {
  return Reflect.get(element, key) ?? element.ariaDescription;
}

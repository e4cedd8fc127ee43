/**
 * React keeps an element's props on the element, under a name of its own. It offers no other way to a function that
 * was given to one of ours, and treats those functions otherwise than a native control's.
 */
export function reactPropsKey(element: Element): string | undefined {
  return Object.keys(element).find((key) => key.startsWith('__reactProps$'));
}

/**
 * Calls back as each of these elements that is one of ours, and not defined yet, becomes so. It offers its contracts
 * only from then on, and the loader defines elements in any order.
 */
export function whenUpgraded(elements: Iterable<Element>, upgraded: () => void): void {
  for (const element of elements) {
    if (awaitsUpgrade(element)) void customElements.whenDefined(element.localName).then(upgraded);
  }
}

export function awaitsUpgrade(element: Element): boolean {
  return element.localName.startsWith('aqua-') && !element.matches(':defined');
}

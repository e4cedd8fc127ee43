const byDefault =
  '.title-bar,.grow,.bar,aqua-toolbar,aqua-popup-button,aqua-text-field,aqua-text-area,aqua-combo-box,select,textarea,' +
  'input:not([type]),input:is([type=text],[type=search],[type=email],[type=url],[type=password],[type=number],[type=tel])';

/**
 * Whether a press on an inactive window also acts on what is under it. The nearest `data-aqua-click-through` decides;
 * without one, only what is harmless does.
 */
export function clicksThrough(path: Element[]): boolean {
  const elements = path.filter((node) => node.matches);
  const choice = elements.find((element) => element.hasAttribute('data-aqua-click-through'));
  if (choice) return choice.getAttribute('data-aqua-click-through') !== 'false';
  return elements.some(
    (element) => element.matches(byDefault) && (element.localName !== 'div' || element.hasAttribute('part')),
  );
}

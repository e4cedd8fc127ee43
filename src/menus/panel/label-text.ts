/** The words in an element's default slot, without its icon. */
export function labelText(element: Element): string {
  const nodes = [...element.childNodes].filter(
    (node) => node.nodeType !== Node.COMMENT_NODE && !(node as Element).slot,
  );
  return nodes
    .map((node) => node.textContent)
    .join('')
    .replace(/[ \t\n\r\f]+/g, ' ')
    .trim();
}
